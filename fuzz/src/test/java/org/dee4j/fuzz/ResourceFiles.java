package org.dee4j.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.dee4j.Dee4j;
import org.dee4j.model.Model;
import org.dee4j.model.Schema;
import org.dee4j.resources.ResourceType;
import org.dee4j.value.Variant;

/** The content of libdee's resource files. A model that loads is stored and loaded unchanged. */
final class ResourceFiles implements Target {
  private final Dee4j dee = Dee4j.open();
  private final ResourceType<Model> models = ResourceType.models(dee.models());

  @Override
  public List<byte[]> seeds() {
    Model wide =
        dee.models().create(Schema.of(Samples.VALUES.stream().map(Variant::type).toList()));
    wide.append(Samples.VALUES.stream().map(Variant::value).toArray());
    Model narrow = dee.models().create(Schema.of("a:y"));
    narrow.append(1);
    return List.of(Samples.model(dee.models()), wide, narrow).stream()
        .map(models::externalize)
        .toList();
  }

  @Override
  public boolean accepts(byte[] input) {
    Optional<Model> loaded = Target.parsed(() -> models.parseExternal(input));
    if (loaded.isPresent()) {
      try (Model model = loaded.get();
          Model again = models.parseExternal(models.externalize(model))) {
        assertThat(again.schema()).isEqualTo(model.schema());
        assertThat(again.seqnum()).isEqualTo(model.seqnum());
        assertThat(Samples.rowsOf(again)).isEqualTo(Samples.rowsOf(model));
      }
    }
    return loaded.isPresent();
  }

  @Override
  public void close() {
    dee.close();
  }
}
