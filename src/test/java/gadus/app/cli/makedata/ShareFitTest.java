package gadus.app.cli.makedata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ShareFitTest {
  @Test
  void recoversTheCoefficientsWhateverEachGroupsTotal() {
    double[][] terms = {{0, 0}, {1, 0}, {0, 1}, {2, 3}};
    double[] sizes = {1, 2, 3, 4};
    double[] few = new double[4];
    Arrays.setAll(few, i -> sizes[i] * Math.exp(1.5 * terms[i][0] - 2 * terms[i][1]));
    double[] many = Arrays.stream(few).map(value -> 1000 * value).toArray();

    assertThat(new ShareFit().add(terms, sizes, few).add(terms, sizes, many).coefficients(1e-9))
        .containsExactly(1.5, -2.0);
  }
}
