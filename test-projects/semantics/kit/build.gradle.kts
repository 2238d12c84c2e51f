// Configured by the root project.
