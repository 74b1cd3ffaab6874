package dev.roost.missions.store;

import dev.roost.model.Unserved;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.util.List;
import java.util.stream.IntStream;
import org.hibernate.annotations.Immutable;

/** The tasks that a plan leaves out, which seldom change from one version to the next. */
@Entity
@Immutable
@Table(name = "unserved_list")
public class UnservedListEntity extends MissionPart {
    String[] tasks;
    String[] reasons;
    String[] details;

    static UnservedListEntity of(MissionEntity mission, List<Unserved> unserved) {
        Digest digest = Digest.within(mission);
        unserved.forEach(item -> digest.add(item.task()).add(item.reason()).add(item.detail()));

        UnservedListEntity entity = new UnservedListEntity();
        entity.identify(mission, digest.finish());
        entity.tasks = unserved.stream().map(Unserved::task).toArray(String[]::new);
        entity.reasons = unserved.stream().map(Unserved::reason).toArray(String[]::new);
        entity.details = unserved.stream().map(Unserved::detail).toArray(String[]::new);
        return entity;
    }

    List<Unserved> toList() {
        return IntStream.range(0, tasks.length)
                .mapToObj(i -> new Unserved(tasks[i], reasons[i], details[i]))
                .toList();
    }
}
