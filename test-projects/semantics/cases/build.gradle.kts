dependencies {
    "commonMainImplementation"(project(":kit"))
}
