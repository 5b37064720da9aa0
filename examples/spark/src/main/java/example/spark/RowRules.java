package example.spark;

import dev.hornbeam.api.Answer;
import dev.hornbeam.api.HornbeamException;
import dev.hornbeam.api.LimitExceededException;
import dev.hornbeam.api.Program;
import dev.hornbeam.api.Query;
import dev.hornbeam.api.Session;
import dev.hornbeam.api.Value;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.TaskCompletionListener;

/**
 * Proves a goal for each row.
 *
 * @param inputs the variables that columns bind, with the numbers of those columns
 * @param outputs the variables that become new columns
 */
record RowRules(
    Broadcast<Program> program, String goal, Map<String, Integer> inputs, List<String> outputs)
    implements MapPartitionsFunction<Row, Row> {

  /** The rows with a column for each output, and the column {@code error}. */
  static Dataset<Row> apply(Program program, String goal, Dataset<Row> rows) {
    List<String> columns = Arrays.stream(rows.columns()).map(RowRules::plain).toList();
    Map<String, Integer> inputs = new HashMap<>();
    List<String> outputs = new ArrayList<>();
    StructType schema = rows.schema();
    try (Session session = program.newSession()) {
      for (String variable : session.query(goal).variables()) {
        if (columns.contains(plain(variable))) {
          inputs.put(variable, columns.indexOf(plain(variable)));
        } else if (!variable.startsWith("_")) {
          outputs.add(variable);
          schema = schema.add(variable, DataTypes.StringType);
        }
      }
    }
    Broadcast<Program> shared =
        JavaSparkContext.fromSparkContext(rows.sparkSession().sparkContext()).broadcast(program);
    return rows.mapPartitions(
        new RowRules(shared, goal, inputs, outputs),
        Encoders.row(schema.add("error", DataTypes.StringType)));
  }

  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  @Override
  public Iterator<Row> call(Iterator<Row> rows) {
    Partition partition = new Partition(rows);
    TaskContext.get().addTaskCompletionListener(partition);
    return partition;
  }

  private static Object toProlog(Object cell) {
    if (cell instanceof BigDecimal decimal) {
      return decimal.scale() <= 0 ? decimal.toBigInteger() : (Object) decimal.doubleValue();
    }
    return cell instanceof Number || cell instanceof Boolean ? cell : String.valueOf(cell);
  }

  private static String toCell(Value value) {
    if (value instanceof Value.Atom || value instanceof Value.Text) {
      return value.as(String.class);
    }
    return value instanceof Value.Variable ? null : value.toString();
  }

  /** The results of one partition, each computed when Spark asks for it. */
  private final class Partition implements Iterator<Row>, TaskCompletionListener {
    private final Iterator<Row> rows;
    private Session session;
    private Query query;

    Partition(Iterator<Row> rows) {
      this.rows = rows;
      open();
    }

    private void open() {
      session = program.value().newSession();
      query =
          session
              .query(goal)
              .inferenceLimit(10_000_000)
              .timeLimit(Duration.ofSeconds(10))
              .memoryLimit(64 << 20);
    }

    @Override
    public boolean hasNext() {
      return rows.hasNext();
    }

    @Override
    public Row next() {
      Row row = rows.next();
      Object[] cells = new Object[row.size() + outputs.size() + 1];
      for (int i = 0; i < row.size(); i++) {
        cells[i] = row.get(i);
      }
      try {
        Query bound = query;
        for (Map.Entry<String, Integer> input : inputs.entrySet()) {
          bound = bound.bind(input.getKey(), toProlog(row.get(input.getValue())));
        }
        Answer answer = bound.first().orElse(null);
        for (int i = 0; answer != null && i < outputs.size(); i++) {
          cells[row.size() + i] = toCell(answer.get(outputs.get(i)));
        }
      } catch (LimitExceededException exceeded) {
        if (exceeded.limit() == LimitExceededException.Limit.INTERRUPT) {
          throw exceeded; // Spark is cancelling the task.
        }
        // Whatever the runaway row asserted would count against the rows after it.
        session.close();
        open();
        cells[cells.length - 1] = exceeded.getMessage();
      } catch (HornbeamException error) {
        cells[cells.length - 1] = error.getMessage();
      }
      return RowFactory.create(cells);
    }

    @Override
    public void onTaskCompletion(TaskContext context) {
      session.close();
    }
  }
}
