package dev.roost.cli.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.roost.model.BadInputException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseUrlTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            postgres://crew:pw@db:5433/roost                       | db:5433/roost            | crew | pw
            postgresql://crew:p%40ss%2F+1@db/roost?sslmode=require | db/roost?sslmode=require | crew | p@ss/+1
            postgres://crew:p@ss:w@db_1/roost                      | db_1/roost               | crew | p@ss:w
            postgres://crew@[::1]:5432                             | [::1]:5432/crew          | crew | ''
            postgres://db/roost?user=crew&connect_timeout=3        | db/roost?connectTimeout=3 | crew | ''
            jdbc:postgresql://a,b:2/r?user=crew&password=a+b%26@c  | a,b:2/r                  | crew | a b&@c
            """)
    void readsBothForms(String url, String address, String user, String password) {
        assertThat(DatabaseUrl.parse(url)).isEqualTo(new Login("jdbc:postgresql://" + address, user, password));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"mysql://u:secret@db/r", "postgres://u:secret%zz@db/r", "postgres://u:12/secret@db/r", "secret"})
    void refusesOtherTextWithoutRepeatingIt(String url) {
        assertThatThrownBy(() -> DatabaseUrl.parse(url))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("postgres://USER:PASSWORD@HOST")
                .hasMessageNotContaining("secret");
    }

    @Property(seed = "1", tries = 200)
    void anyEncodedPasswordSurvives(@ForAll @CharRange(from = ' ', to = 'ÿ') String password) {
        String encoded = URLEncoder.encode(password, StandardCharsets.UTF_8).replace("+", "%20");
        assertThat(DatabaseUrl.parse("postgres://crew:" + encoded + "@db/roost"))
                .isEqualTo(new Login("jdbc:postgresql://db/roost", "crew", password));
    }
}
