package dev.roost.roads.atlas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;

class BoxStoreTest {
    @Test
    void aSearchFindsWhatAScanFindsAndEachOnce(@TempDir Path folder) throws IOException {
        Random random = new Random(1);
        List<Envelope> boxes = Stream.generate(() -> box(random)).limit(3000).toList();
        try (BoxStore.Writer writer = new BoxStore.Writer(folder)) {
            for (int i = 0; i < boxes.size(); i++) {
                writer.add(i % 2, boxes.get(i), ByteBuffer.allocate(4).putInt(i).array());
            }
            writer.finish();
        }
        BoxStore store = new BoxStore(folder);

        for (int round = 0; round < 200; round++) {
            Envelope query = box(random);
            List<Integer> found = new ArrayList<>();
            store.search(1, query, bytes -> found.add(ByteBuffer.wrap(bytes).getInt()));

            assertThat(found.stream().sorted().toList())
                    .isEqualTo(IntStream.range(0, boxes.size())
                            .filter(i -> i % 2 == 1 && boxes.get(i).intersects(query))
                            .boxed()
                            .toList());
        }
    }

    /** Of every size from a point to half the world, crowded round the world's centre, where all cells meet. */
    private static Envelope box(Random random) {
        int x = Mercator.WORLD / 2 + random.nextInt(1 << 21) - (1 << 20);
        int y = Mercator.WORLD / 2 + random.nextInt(1 << 21) - (1 << 20);
        int size = 1 << random.nextInt(29);
        return new Envelope(x - random.nextInt(size), x + random.nextInt(size), y - random.nextInt(size), y);
    }
}
