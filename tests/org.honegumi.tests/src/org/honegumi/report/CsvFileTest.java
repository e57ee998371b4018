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
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvFile.write(Table.of("t", "a,b,c,d,e,f,g", () -> Stream.of(row)), out);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo("\uFEFFa,b,c,d,e,f,g\r\n'=1+1,-1,\"2階,東\",0.0,,0.333333333333,1234567\r\n");
  }
}
