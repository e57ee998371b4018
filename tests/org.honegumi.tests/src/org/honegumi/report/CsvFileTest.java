package org.honegumi.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CsvFileTest {
  @Test
  void namesStayTextAndUnknownValuesStayBlank() throws IOException {
    List<Object> row = List.of("=1+1", "-1", "2階,東", -0.0, Double.NaN, 1 / 3.0, 1234567);
    assertThat(textOf(Table.of("t", "a,b,c,d,e,f,g", () -> Stream.of(row))))
        .isEqualTo("\uFEFFa,b,c,d,e,f,g\r\n'=1+1,-1,\"2階,東\",0.0,,0.333333333333,1234567\r\n");
  }

  @Test
  void sharedLabelsAndLongTextsSurviveTheEndOfABlock() throws IOException {
    String name = "長".repeat(100_000);
    List<Object> labels = List.of(name, Integer.MIN_VALUE, 0, 100);
    List<List<Object>> rows =
        List.of(
            new NumberRow(labels, 1.5),
            new NumberRow(labels, -2),
            new NumberRow(List.of("b", 9, 10, -1), 3));
    String shared = name + ",-2147483648,0,100,";
    assertThat(textOf(Table.of("t", "a,b,c,d,e", rows::stream)))
        .isEqualTo(
            "\uFEFFa,b,c,d,e\r\n" + shared + "1.5\r\n" + shared + "-2.0\r\nb,9,10,-1,3.0\r\n");
  }

  @Test
  void eachNoteFollowsItsNumber() throws IOException {
    List<Object> row =
        new NumberRow(List.of("long"), new double[] {250, 7, -8}, new String[] {"G", "G+P"});
    assertThat(row).containsExactly("long", 250.0, 7.0, "G", -8.0, "G+P");
    assertThat(textOf(Table.of("t", "a,b,c,d,e,f", () -> Stream.of(row))))
        .endsWith("\r\nlong,250.0,7.0,G,-8.0,G+P\r\n");
  }

  private static String textOf(Table table) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvFile.write(table, out);
    return out.toString(StandardCharsets.UTF_8);
  }
}
