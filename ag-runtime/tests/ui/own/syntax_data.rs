ag_runtime::data! { Trees;
    DATA Tree | Leaf(i32)
    DATA List Nil
    DATA Pair { left Tree }
}

fn main() {
    let _: Option<(Tree, List, Pair)> = None;
}
