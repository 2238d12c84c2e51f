plugins {
    id("java-library")
}

group = "kit"
