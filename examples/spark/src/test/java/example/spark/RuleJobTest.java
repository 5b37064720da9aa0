package example.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.hornbeam.api.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.SparkEnv;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.serializer.SerializerInstance;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.reflect.ClassTag;

class RuleJobTest {
  private static final SparkSession SPARK =
      SparkSession.builder().config("spark.serializer", KryoSerializer.class.getName()).getOrCreate();

  @AfterAll
  static void stop() {
    SPARK.stop();
  }

  @Test
  void csvAndParquetGiveTheTableInTheReadme(@TempDir Path folder) throws IOException {
    String parquet = folder.resolve("loans.parquet").toString();
    RuleJob.read(SPARK, "loans.csv").write().parquet(parquet);
    Program program = Program.builder().consult(Path.of("loans.pl")).build();
    List<String> expected =
        Files.readAllLines(Path.of("README.md")).stream()
            .filter(line -> line.startsWith("|"))
            .skip(1)
            .map(line -> line.replaceAll(" *\\|", "|").replace("NULL", "null"))
            .toList();
    for (String input : List.of("loans.csv", parquet)) {
      Dataset<Row> results =
          RowRules.apply(
              program, "decide(Income, Debt, Purpose, Decision)", RuleJob.read(SPARK, input));
      assertEquals(
          expected,
          results.collectAsList().stream().map(row -> row.mkString("|", "|", "|")).toList());
    }
  }

  /** A local executor shares the driver's broadcast value, so this makes the copy that others get. */
  @Test
  void aProgramSurvivesKryo() {
    SerializerInstance kryo = ((KryoSerializer) SparkEnv.get().serializer()).newInstance();
    ClassTag<Program> type = ClassTag.apply(Program.class);
    Program program = Program.builder().consultText("twice(N, M) :- M is 2 * N.").build();
    Program copy = kryo.deserialize(kryo.serialize(program, type), type);
    Dataset<Row> results = RowRules.apply(copy, "twice(Id, M)", SPARK.range(3).toDF());
    assertEquals(List.of("0", "2", "4"), results.select("M").as(Encoders.STRING()).collectAsList());
  }

  @Test
  void eachPartitionHasASessionOfItsOwn() {
    Dataset<Row> results =
        RowRules.apply(
            Program.builder().build(),
            "flag(rows, Seen, Seen + 1)",
            SPARK.range(0, 6, 1, 2).toDF());
    assertEquals(
        List.of("0", "1", "2", "0", "1", "2"),
        results.select("Seen").as(Encoders.STRING()).collectAsList());
  }
}
