//! Trees far deeper than the stack.

use ag_runtime::{data, grammar};

const DEPTH: u64 = 100_000;

data! { Chains;
    DATA Root { chain: Chain }
    #[derive(Clone, Debug, PartialEq)]
    DATA Chain | End | Link { rest: Chain }
}

grammar! { mod numbered;
    INCLUDE Chains;
    ENTRY Root;
    CONTEXT bool;
    ATTR Chain [ length: u64 | next: u64 | copy: SELF ]
    ATTR Root Chain [ | | sum: u64 USE {+} {0} ]
    ATTR Root [ | | copy: Chain ]
    SEM Root
        chain.next = 0;
        chain.length = if *@context { panic!("a rule fails between the visits") } else { @chain.next };
    SEM Chain | Link
        loc.number: UNIQUEREF next;
        lhs.sum = @rest.sum + @lhs.length - @number;
}

fn root() -> Root {
    Root { chain: (0..DEPTH).fold(Chain::End, |rest, _| Chain::Link { rest: rest.into() }).into() }
}

fn on_a_small_stack(test: fn()) -> std::thread::Result<()> {
    std::thread::Builder::new().stack_size(128 * 1024).spawn(test).unwrap().join()
}

#[test]
fn visiting_copying_comparing_printing_and_dropping_need_no_stack() {
    on_a_small_stack(|| {
        let root = root();
        let result = numbered::root(&root, &false, numbered::RootInh {});
        assert_eq!(result.sum, DEPTH * (DEPTH + 1) / 2);
        assert!(result.copy == *root.chain.clone());
        assert_eq!(format!("{:?}", result.copy).matches("Link").count() as u64, DEPTH);
    })
    .unwrap();
}

#[test]
fn a_panic_between_visits_unwinds() {
    assert!(on_a_small_stack(|| _ = numbered::root(&root(), &true, numbered::RootInh {})).is_err());
}
