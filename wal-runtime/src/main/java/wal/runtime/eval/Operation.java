package wal.runtime.eval;

import wal.runtime.value.TypeTag;

/** Something that can stand at the head of a list: a function, a macro or a special form. */
public interface Operation extends TypeTag.Tagged {
    String name();
}
