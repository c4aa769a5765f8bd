set_option maxRecDepth 100000

def twin {A : Type} (a : A) : A × A := (a, a)

inductive Vec (A : Type) : Nat → Type where
  | none : Vec A Nat.zero
  | more {n : Nat} (first : A) (rest : Vec A n) : Vec A (Nat.succ n)

-- def idTest {A : Type} : A → A :=
--   id id id id id id id id id id id id id id id id id id id id
--   id id id id id id id id id id id id id id id id id id id id

-- def pairTest :=
--   let p0 := twin true
--   let p1 := twin p0
--   let p2 := twin p1
--   let p3 := twin p2
--   let p4 := twin p3
--   let p5 := twin p4
--   let p6 := twin p5
--   let p7 := twin p6
--   let p8 := twin p7
--   let p9 := twin p8
--   let p10 := twin p9
--   let p11 := twin p10
--   let p12 := twin p11
--   let p13 := twin p12
--   let p14 := twin p13
--   let p15 := twin p14
--   let p16 := twin p15
--   let p17 := twin p16
--   let p18 := twin p17
--   let p19 := twin p18
--   let p20 := twin p19
--   let p21 := twin p20
--   let p22 := twin p21
--   let p23 := twin p22
--   let p24 := twin p23
--   let p25 := twin p24
--   let p26 := twin p25
--   let p27 := twin p26
--   let p28 := twin p27
--   let p29 := twin p28
--   let p30 := twin p29
--   p30
