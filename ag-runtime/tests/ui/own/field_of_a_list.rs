ag_runtime::grammar! { mod sums;
    DATA Row { cells: [Cell] }
    DATA Cell { width: u32 }
    ENTRY Row;
    ATTR Row [ | | width: u32 ]
    SEM Row lhs.width = @cells.width;
}

fn main() {}
