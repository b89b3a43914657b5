print("Hello from Python on the JVM")
