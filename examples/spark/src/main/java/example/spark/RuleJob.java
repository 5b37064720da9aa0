package example.spark;

import dev.hornbeam.api.HornbeamException;
import dev.hornbeam.api.Program;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Applies a file of rules to a dataset: {@code RULES GOAL INPUT [OUTPUT]}. */
public final class RuleJob {
  private RuleJob() {}

  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 3 || arguments.length > 4) {
      fail("The arguments are: RULES GOAL INPUT [OUTPUT]");
    }
    try {
      Program program = Program.builder().consult(Path.of(arguments[0])).build();
      try (SparkSession spark = SparkSession.builder().appName("RuleJob").getOrCreate()) {
        Dataset<Row> results = RowRules.apply(program, arguments[1], read(spark, arguments[2]));
        if (arguments.length == 3) {
          results.show(false);
        } else {
          results.write().format(format(arguments[3])).option("header", true).save(arguments[3]);
        }
      }
    } catch (HornbeamException fault) {
      fail(fault.getMessage());
    }
  }

  static Dataset<Row> read(SparkSession spark, String path) {
    return spark
        .read()
        .format(format(path))
        .option("header", true)
        .option("inferSchema", true)
        .load(path);
  }

  private static String format(String path) {
    return path.endsWith(".csv") ? "csv" : "parquet";
  }

  private static void fail(String message) {
    System.err.println(message);
    System.exit(1);
  }
}
