module Shapes where

type Point = (Double, Double)

class Shape s where
  area, perimeter :: s -> Double
  describe :: s -> String
  describe s = "a shape of area " ++ show (area s)

class Shape s => Polygon s where
  corners :: s -> [Point]
  sides :: s -> Int
  sides = length . corners

data Circle = Circle Point Double
data Rectangle = Rectangle Point Point
newtype Outline = Outline [Point]

instance Shape Circle where
  area (Circle _ r) = pi * r ^ 2
  perimeter (Circle _ r) = 2 * pi * r
  describe _ = "a circle"

instance Shape Rectangle where
  area (Rectangle (x1, y1) (x2, y2)) = abs ((x2 - x1) * (y2 - y1))
  perimeter = around . corners

instance Polygon Rectangle where
  corners (Rectangle p@(x1, y1) q@(x2, y2)) = [p, (x2, y1), q, (x1, y2)]

instance Shape Outline where
  area (Outline ps) = abs (sum [x1 * y2 - x2 * y1 | ((x1, y1), (x2, y2)) <- edges ps]) / 2
  perimeter (Outline ps) = around ps

instance Shape s => Shape [s] where
  area = sum . map area
  perimeter = sum . map perimeter

instance (Shape a, Shape b) => Shape (Either a b) where
  area = either area area
  perimeter = either perimeter perimeter

edges ps = zip ps (tail ps ++ [head ps])

apart (x1, y1) (x2, y2) = sqrt ((x1 - x2) ** 2 + (y1 - y2) ** 2)

around ps = sum (map (uncurry apart) (edges ps))

roundness s = 4 * pi * area s / perimeter s ^ 2

summary p = describe p ++ " with " ++ show (sides p) ++ " sides"

larger a b = if area a > area b then Left a else Right b
