package dev.lockstep.supervisor.jvm;

import dev.lockstep.supervisor.wire.JvmJob;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** An assembled class, with all the classes of its program. Their names have slashes. */
record EmittedClass(String name, Map<String, byte[]> classes) {
  /**
   * In a loader of its own, with its own run-time class, so that no static state is shared. Every
   * class is verified, and none of their code runs.
   */
  @SuppressWarnings("ReturnValueIgnored")
  Class<?> load(byte[] runtime) throws ClassNotFoundException {
    var loader =
        new ClassLoader(ClassLoader.getPlatformClassLoader()) {
          @Override
          protected Class<?> findClass(String wanted) throws ClassNotFoundException {
            String path = wanted.replace('.', '/');
            if (!classes.containsKey(path) && !path.equals(JvmJob.RUNTIME_CLASS)) {
              throw new ClassNotFoundException(wanted);
            }
            byte[] file = classes.getOrDefault(path, runtime);
            return defineClass(wanted, file, 0, file.length);
          }
        };
    List<Class<?>> all = new ArrayList<>();
    for (String each : classes.keySet()) {
      Class<?> loaded = loader.loadClass(each.replace('/', '.'));
      if (loaded.getClassLoader() != loader) {
        throw new SecurityException("the JDK already has a class named " + each);
      }
      all.add(loaded);
    }
    // Asking for its methods links a class.
    all.forEach(Class::getMethods);
    return loader.loadClass(name.replace('/', '.'));
  }
}
