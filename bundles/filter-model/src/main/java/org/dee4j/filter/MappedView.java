package org.dee4j.filter;

import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.dee4j.model.Model;
import org.dee4j.model.Row;
import org.dee4j.runtime.internal.Callbacks;
import org.dee4j.runtime.internal.ViewDefinition;
import org.dee4j.view.MappedRows;
import org.dee4j.view.Mapping;
import org.jspecify.annotations.Nullable;

/** A view whose rows a user's {@link Mapping} picks and places. */
final class MappedView extends DerivedModel {
  private final ViewDefinition.Mapped definition;
  private final Mapping mapping;
  private final MappedRows editor = new Editor();

  /** The thread that is in a call to the mapping, and so may edit. */
  private volatile @Nullable Thread mapper;

  private MappedView(ViewDefinition.Mapped definition) {
    super(definition.source());
    this.definition = definition;
    this.mapping = definition.mapping();
  }

  static Model open(ViewDefinition.Mapped definition) {
    MappedView view = new MappedView(definition);
    view.source.writing(
        () -> {
          view.editing(() -> view.mapping.map(definition.source(), view.editor));
          view.table().lock().events().deliver();
          view.attach();
        });
    return view;
  }

  @Override
  public ViewDefinition definition() {
    return definition;
  }

  @Override
  public void added(int id) {
    tellMapping(id, mapping::rowAdded);
  }

  @Override
  public void changed(int id) {

    if (holds(id)) {
      announcer().changed(id);
    }
    tellMapping(id, mapping::rowChanged);
  }

  @Override
  public void moved(int id, int from) {
    tellMapping(id, mapping::rowMoved);
  }

  @Override
  Stream<Object> callbacks() {
    return Stream.of(mapping);
  }

  @Override
  protected void release() {
    super.release();
    Callbacks.run("a view's mapping", mapping::closed);
  }

  private void tellMapping(int id, BiConsumer<Row, MappedRows> event) {
    Runnable call = () -> editing(() -> event.accept(table().handle(id), editor));
    // It waits for the other views, as its removals reach listeners at once.
    table()
        .lock()
        .events()
        .followUp(
            () -> {
              if (source.holds(id)) {
                Callbacks.run("a view's mapping", call);
              }
            });
  }

  private void editing(Runnable call) {
    mapper = Thread.currentThread();
    try {
      call.run();
    } finally {
      mapper = null;
    }
  }

  private final class Editor implements MappedRows {
    @Override
    public Model model() {
      return MappedView.this;
    }

    @Override
    public void insert(int position, Row row) {
      edit(() -> show(clamp(position, rowCount()), unmappedId(row)));
    }

    @Override
    public void move(Row row, int position) {
      edit(() -> relocate(shownId(row), clamp(position, rowCount() - 1)));
    }

    @Override
    public void insertInSourceOrder(Row row) {
      edit(
          () -> {
            int id = unmappedId(row);
            show(placeFor(id, MappedView.this::compareInSource), id);
          });
    }

    @Override
    public void remove(Row row) {
      edit(() -> hide(shownId(row)));
    }

    private static int clamp(int position, int last) {
      if (position < 0) {
        throw new IndexOutOfBoundsException("position " + position + " is negative");
      }
      return Math.min(position, last);
    }

    private int unmappedId(Row row) {
      int id = source.shownId(row);
      if (holds(id)) {
        throw new IllegalArgumentException("the view already shows this row");
      }
      return id;
    }

    private void edit(Runnable edit) {
      if (mapper != Thread.currentThread()) {
        throw new IllegalStateException(
            "a view's rows can be mapped only in a call to its Mapping");
      }
      // Listeners run during an edit, and must not start another.
      mapper = null;
      try {
        edit.run();
      } finally {
        mapper = Thread.currentThread();
      }
    }
  }
}
