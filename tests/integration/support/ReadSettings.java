import dev.composeproof.gradle.model.JsoncKt;
import groovy.json.JsonOutput;
import groovy.json.JsonSlurper;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** Takes a JSON list of texts in Base64, and prints the list of what the Gradle plugin reads in each. */
public class ReadSettings {
    public static void main(String[] arguments) throws Exception {
        List<Object> readings = new ArrayList<>();
        for (Object encoded : (List<?>) new JsonSlurper().parse(System.in)) {
            String text = new String(Base64.getDecoder().decode((String) encoded), "UTF-8");
            readings.add(JsoncKt.parseJsoncObject(text));
        }
        System.out.print(JsonOutput.toJson(readings));
    }
}
