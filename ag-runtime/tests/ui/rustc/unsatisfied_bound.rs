struct Opaque;

fn show(value: impl std::fmt::Display) -> String {
    value.to_string()
}

ag_runtime::aspect! { Shown;
    ATTR Tree [ label: Opaque | | text: String ]
    SEM Tree lhs.text = show(@lhs.label);
}

ag_runtime::grammar! { mod shown;
    INCLUDE Shown;
    DATA Tree | Leaf
    ENTRY Tree;
}

fn main() {}
