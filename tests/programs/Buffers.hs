module Buffers where

import Foreign

data Pixel = Pixel { red, green, blue :: Word8 } deriving (Eq, Show)

instance Storable Pixel where
  sizeOf _ = 3
  alignment _ = 1
  peek p = Pixel <$> peekByteOff p 0 <*> peekByteOff p 1 <*> peekByteOff p 2
  poke p (Pixel r g b) = pokeArray (castPtr p) [r, g, b]

pack :: Pixel -> Word32
pack pixel = foldl (\acc part -> shiftL acc 8 .|. fromIntegral (part pixel)) 0 [red, green, blue]

unpack word = Pixel (byte 16) (byte 8) (byte 0)
  where byte n = fromIntegral (shiftR word n .&. 255)

invert (Pixel r g b) = Pixel (complement r) (complement g) (complement b)

update f buffer i = do
  old <- peekElemOff buffer i
  pokeElemOff buffer i (f old)

negative :: [Pixel] -> IO [Pixel]
negative pixels = withArray pixels $ \buffer -> do
  mapM_ (update invert buffer) [0 .. count - 1]
  peekArray count buffer
  where count = length pixels

gradient n = negative (map unpack (take n [0 :: Word32, 0x010101 ..]))
