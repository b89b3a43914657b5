import dev.pyjc.api.PythonRuntime;

/** Prints the milliseconds to create a runtime and to run a script in it, for the first two runtimes of a JVM. */
public final class Runtimes {
    private Runtimes() {}

    public static void main(String[] args) {
        for (int i = 0; i < 2; i++) {
            long start = System.nanoTime();
            try (PythonRuntime python = PythonRuntime.create()) {
                long created = System.nanoTime();
                python.newScope().run("total = sum(range(10))");
                long ran = System.nanoTime();
                System.out.println((created - start) / 1e6 + " " + (ran - created) / 1e6);
            }
        }
    }
}
