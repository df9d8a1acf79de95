package ccn.solver.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RegionTest {
    @Test
    void everyBandIsDealtToOneRegionAndTheSharesAreEven() {
        for (int bands = 3; bands < 40; bands++) {
            List<Region> regions = Region.deal(bands, 3, new SplittableRandom(bands));
            for (int j = 0; j <= bands; j++) {
                int band = j;
                assertThat(regions).filteredOn(region -> region.includes(band)).hasSize(j == bands ? 3 : 1);
            }
            for (Region region : regions) {
                assertThat(region.bands).isBetween(bands / 3, bands / 3 + 1);
            }
        }
    }
}
