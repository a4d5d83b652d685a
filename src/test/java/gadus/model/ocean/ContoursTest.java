package gadus.model.ocean;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import gadus.model.data.Raster;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

class ContoursTest {
  @Test
  void aConeHasOneClosedCircle() {
    var nodes = new Raster.Nodes(0, 52, 0.1, 0.1, 41, 41);
    float[] values = new float[nodes.count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (float) Math.hypot(nodes.lon(i % 41) - 2, nodes.lat(i / 41) - 54);
    }

    // Some nodes lie exactly on this level.
    Geometry contour = Contours.at(new Raster(nodes, values), 1.5);

    assertThat(contour.getNumGeometries()).isOne();
    assertThat(((LineString) contour.getGeometryN(0)).isClosed()).isTrue();
    assertThat(contour.getLength()).isCloseTo(2 * Math.PI * 1.5, within(0.01));
    assertThat(Contours.at(new Raster(nodes, values), 9).isEmpty()).isTrue();
  }
}
