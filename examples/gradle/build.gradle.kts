plugins {
    application
    id("dev.ts2java") version "0.1.0-SNAPSHOT"
}

repositories {
    mavenLocal()
    mavenCentral()
}

dependencies {
    implementation("com.fasterxml.jackson.core:jackson-databind:2.23.0")
}

ts2java {
    packageName = "shop"
}

application {
    mainClass = "app.Main"
}
