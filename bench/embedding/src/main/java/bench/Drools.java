package bench;

import org.drools.model.codegen.ExecutableModelProject;
import org.kie.api.io.ResourceType;
import org.kie.api.runtime.KieSession;
import org.kie.internal.utils.KieHelper;

/** The peer, with its rules compiled to its executable model. */
final class Drools {
  private Drools() {}

  static KieSession session(String rules) {
    return new KieHelper()
        .addContent("package bench;\n" + rules, ResourceType.DRL)
        .build(ExecutableModelProject.class)
        .newKieSession();
  }
}
