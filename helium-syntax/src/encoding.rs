//! The bytes of a file, and the characters that they stand for.

/// How a file stores its characters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Encoding {
    /// UTF-8. A stray byte among UTF-8 is read as Windows-1252.
    #[default]
    Utf8,
    /// UTF-16, low byte first.
    Utf16Le,
    /// UTF-16, high byte first.
    Utf16Be,
    /// Windows-1252, which has all of Latin-1's printable characters.
    Windows1252,
}

const BYTE_ORDER_MARK: char = '\u{feff}';

/// How many bytes at the start of a file are looked at to tell UTF-16 without a mark.
const SAMPLE: usize = 1024;

impl Encoding {
    pub(crate) fn detect(bytes: &[u8]) -> Self {
        let sample = &bytes[..bytes.len().min(SAMPLE)];
        let zeros = |parity: usize| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
        // A program is mostly ASCII, so in UTF-16 nearly every other byte is zero.
        let zero_at =
            |parity: usize| 4 * zeros(parity) > sample.len() && 8 * zeros(1 - parity) < zeros(parity);
        match bytes {
            [0xff, 0xfe, ..] => Encoding::Utf16Le,
            [0xfe, 0xff, ..] => Encoding::Utf16Be,
            _ if zero_at(1) => Encoding::Utf16Le,
            _ if zero_at(0) => Encoding::Utf16Be,
            _ if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) => Encoding::Utf8,
            _ if bytes.is_ascii() => Encoding::Utf8,
            _ => Encoding::Windows1252,
        }
    }

    /// The first character of `bytes`, and how many bytes it takes.
    fn first(self, bytes: &[u8]) -> Option<(char, usize)> {
        let &byte = bytes.first()?;
        let utf16 = |unit: fn([u8; 2]) -> u16| {
            let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
            match char::decode_utf16(units).next() {
                Some(Ok(c)) => (c, 2 * c.len_utf16()),
                _ => (char::REPLACEMENT_CHARACTER, bytes.len().min(2)),
            }
        };
        Some(match self {
            Encoding::Utf16Le => utf16(u16::from_le_bytes),
            Encoding::Utf16Be => utf16(u16::from_be_bytes),
            _ if byte.is_ascii() => (char::from(byte), 1),
            Encoding::Windows1252 => (windows_1252(byte), 1),
            Encoding::Utf8 => {
                match bytes[..bytes.len().min(4)].utf8_chunks().next()?.valid().chars().next() {
                    Some(c) => (c, c.len_utf8()),
                    None => (windows_1252(byte), 1),
                }
            }
        })
    }

    /// The characters of a file, each with the offset of its first byte. A byte order mark is left out, and
    /// CRLF and CR come as `\n`.
    pub(crate) fn characters(self, bytes: &[u8]) -> impl Iterator<Item = (usize, char)> {
        let width_of = move |wanted: char, at: usize| match self.first(&bytes[at..]) {
            Some((c, width)) if c == wanted => width,
            _ => 0,
        };
        let mut at = width_of(BYTE_ORDER_MARK, 0);
        std::iter::from_fn(move || {
            let start = at;
            let (c, width) = self.first(&bytes[at..])?;
            at += width;
            if c == '\r' {
                at += width_of('\n', at);
                return Some((start, '\n'));
            }
            Some((start, c))
        })
    }

    /// The line end that the file's first line has.
    pub(crate) fn line_end(self, bytes: &[u8]) -> &'static str {
        let first = self.characters(bytes).find(|&(_, c)| c == '\n').map_or(bytes.len(), |(at, _)| at);
        match self.first(&bytes[first..]) {
            Some(('\r', width)) if matches!(self.first(&bytes[first + width..]), Some(('\n', _))) => "\r\n",
            Some(('\r', _)) => "\r",
            _ => "\n",
        }
    }

    /// `None` if the encoding lacks one of the characters.
    pub(crate) fn encode(self, text: &str) -> Option<Vec<u8>> {
        match self {
            Encoding::Utf8 => Some(text.into()),
            Encoding::Utf16Le => Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect()),
            Encoding::Utf16Be => Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect()),
            Encoding::Windows1252 => {
                text.chars().map(|c| (0..=u8::MAX).find(|&byte| windows_1252(byte) == c)).collect()
            }
        }
    }
}

/// Whether `text` is the same after decoding, so that its bytes need not be kept apart.
pub(crate) fn is_plain(text: &str) -> bool {
    !text.starts_with(BYTE_ORDER_MARK) && !text.contains('\r') && !text.contains('\0')
}

fn windows_1252(byte: u8) -> char {
    #[rustfmt::skip]
    const UNLIKE_LATIN_1: [char; 32] = [
        '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
        '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
    ];
    match byte {
        0x80..0xa0 => UNLIKE_LATIN_1[usize::from(byte - 0x80)],
        _ => char::from(byte),
    }
}
