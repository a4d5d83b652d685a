package gadus.store;

import gadus.model.data.Raster;
import gadus.model.grid.Earth;
import gadus.model.grid.IcesRectangle;
import gadus.model.grid.Region;
import gadus.model.grid.SeaGrid;
import org.locationtech.jts.geom.Coordinate;

/** Writes the rectangles and the sea bed, for SQL and QGIS to join other tables to. */
public final class SeaStore {
  private final Database database;

  SeaStore(Database database) {
    this.database = database;
  }

  public void addRectangles(SeaGrid grid) {
    insert(
        "rectangles",
        "position, code, region, sea_km2, shelf_km2, depth_m, geom, sea",
        insert -> {
          for (IcesRectangle r : IcesRectangle.all()) {
            boolean sea = grid.seaKm2(r) > 0;
            insert.add(
                r.index() + 1,
                r.code(),
                Region.of(r).filter(region -> sea).map(Region::key).orElse(null),
                grid.seaKm2(r),
                grid.shelfKm2(r),
                grid.meanDepthM(r),
                r.polygon(),
                sea ? grid.sea(r) : null);
          }
        });
  }

  /** Stores a point for each node of the domain that lies under water. */
  public void addBathymetry(Raster elevationM) {
    Raster.Nodes nodes = elevationM.nodes();
    insert(
        "bathymetry",
        "node, depth_m, geom",
        insert -> {
          for (int node = 0; node < nodes.count(); node++) {
            int column = node % nodes.columns();
            int row = node / nodes.columns();
            Coordinate at = new Coordinate(nodes.lon(column), nodes.lat(row));
            double depthM = -elevationM.at(column, row);
            if (depthM > 0 && IcesRectangle.at(at.x, at.y).isPresent()) {
              insert.add(node, depthM, Earth.GEOMETRY.createPoint(at));
            }
          }
        });
  }

  private void insert(String table, String columns, BulkInsert.Rows<RuntimeException> rows) {
    database.write(transaction -> BulkInsert.into(database, transaction, table, columns, rows));
  }
}
