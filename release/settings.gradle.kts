// A build of its own, so that only a release needs the Plugin Portal's publishing plugin.
rootProject.name = "composeproof-gradle-plugin"
