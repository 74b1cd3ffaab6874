package dev.roost.missions.store;

import io.agroal.api.AgroalPoolInterceptor;
import jakarta.enterprise.context.ApplicationScoped;
import java.sql.Connection;
import java.sql.SQLException;
import org.postgresql.PGConnection;
import org.postgresql.util.PGobject;

/**
 * Has the driver hand geometries to Hibernate as the server sent them. The PostGIS JDBC extension otherwise claims
 * the type and passes them on as decimal text, which is slower and need not keep the last digit.
 */
@ApplicationScoped
class BinaryGeometries implements AgroalPoolInterceptor {
    @Override
    public void onConnectionCreate(Connection connection) {
        try {
            PGConnection driver = connection.unwrap(PGConnection.class);
            driver.addDataType("geometry", PGobject.class);
            driver.addDataType("\"public\".\"geometry\"", PGobject.class);
        } catch (SQLException e) {
            throw new IllegalStateException("Roost needs the PostgreSQL driver", e);
        }
    }
}
