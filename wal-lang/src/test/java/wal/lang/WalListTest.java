package wal.lang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WalListTest {
    /** Lists share storage, and yet no operation may change a list that was made before it. */
    @Property(seed = "1", tries = 200)
    void behavesLikeCopies(@ForAll long seed) {
        Random random = new Random(seed);
        List<WalList> lists = new ArrayList<>(List.of(WalList.EMPTY));
        List<List<Object>> copies = new ArrayList<>(List.of(List.of()));
        for (int step = 0; step < 100; step++) {
            int chosen = random.nextBoolean() ? lists.size() - 1 : random.nextInt(lists.size());
            WalList list = lists.get(chosen);
            List<Object> copy = new ArrayList<>(copies.get(chosen));
            int other = random.nextInt(lists.size());
            if (random.nextInt(4) == 0 || copy.size() > 50) {
                int from = random.nextInt(copy.size() + 1);
                int to = from + random.nextInt(copy.size() - from + 1);
                lists.add(list.subList(from, to));
                copy = copy.subList(from, to);
            } else if (random.nextInt(4) == 0) {
                lists.add(list.concat(lists.get(other)));
                copy.addAll(copies.get(other));
            } else {
                lists.add(list.append(step));
                copy.add(step);
            }
            copies.add(copy);
        }
        assertThat(lists).isEqualTo(copies);
    }
}
