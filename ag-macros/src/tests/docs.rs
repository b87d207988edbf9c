//! The rustdoc of a generated module.

use quote::quote;

use crate::expand::{Macro, start};

const EXPECTED: &str = "
# Attributes, visits and default rules

## `Root`

```text
synthesized result: Tree

visit 1: () -> (result)

default rules of Root
    lhs.result = @tree.result
```

## `Tree`

```text
inherited   least: i32
synthesized min: i32 USE {i32::min} {i32::MAX}
synthesized result: Tree

visit 1: () -> (min)
visit 2: (least) -> (result)

default rules of Tree::Node
    left.least = @lhs.least
    right.least = @lhs.least
    lhs.min = @left.min and @right.min combined by i32::min
    lhs.result = Tree::Node of each child's result
```";

#[test]
fn it_lists_attributes_visits_and_default_rules() {
    let input = quote! { mod repmin;
        DATA Root { tree: Tree }
        DATA Tree | Leaf { value: i32 } | Node { left: Tree, right: Tree }
        ENTRY Root;
        ATTR Root [ | | result: Tree ]
        ATTR Tree [ least: i32 | | min: i32 USE {i32::min} {i32::MAX}, result: SELF ]
        SEM Root tree.least = @tree.min;
        SEM Tree | Leaf lhs.min = @value; lhs.result = leaf(@lhs.least);
    };
    let output = start(Macro::Grammar, input);
    let module: syn::ItemMod = syn::parse2(output.clone()).unwrap_or_else(|_| panic!("{output}"));
    let docs = &module.attrs[0].meta.require_name_value().unwrap().value;
    assert_eq!(syn::parse2::<syn::LitStr>(quote!(#docs)).unwrap().value(), EXPECTED);
}
