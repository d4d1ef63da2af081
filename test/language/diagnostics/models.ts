// Sound models, in which each fixture makes one mistake.

export const BEAM = `model "Roof beam"
let L = 12 m
environment { humidity = 60 % }
concrete C40 { fck = 40 MPa }
steel B500 { fy = 500 MPa }
strand Y1860 { fpu = 1860 MPa }
section Main {
  rectangle { material = C40, width = 300 mm, height = 700 mm }
  bars Bottom { material = B500, count = 4, diameter = 16 mm, z = 50 mm }
}
beam Roof { length = L, section = Main }
support Left { type = pin, x = 0 }
support Right { type = roller, x = L }
tendon T1 {
  type = unbonded
  material = Y1860
  area = 5 * 140 mm2
  profile = parabola((0, 350 mm), (L/2, 120 mm), (L, 350 mm))
  jacking_stress = 1395 MPa
  friction = 0.07
  wobble = 0.0035 m^-1
  anchor_set = 6 mm
}
load Finishes { distributed { force = 6 kN/m } }
load Snow { point { x = L/2, force = 5 kN } }
stage Transfer at 14 d {
  stress T1
  apply self_weight
  report camber = -deflection(L/2) -> mm
}
stage FitOut at 90 d { apply Finishes }
history Service until 50 yr {
  check deflection(L/2) < L / 250
}
stage Ultimate {
  push Snow { x = L/2 }
}
`;

export const STAGED = `environment { humidity = 70 % }
concrete Precast { fck = 50 MPa }
concrete InPlace { fck = 30 MPa, cast = 35 d }
strand Y1860 { fpu = 1860 MPa }
section Composite {
  aashto Girder { material = Precast, type = II }
  rectangle Deck { material = InPlace, width = 1800 mm, height = 180 mm, z = 36 in }
}
beam Bridge {
  length = 30 m
  section = Composite
  zone Tip { from = 24 m, to = 30 m, section = Composite }
}
for i in 0..2 {
  support S[i] { type = roller, x = i * 12 m }
}
joint Pier { x = 12 m, type = hinge }
tendon Strands {
  type = pretensioned
  material = Y1860
  area = 800 mm2
  profile = polyline((0, 100 mm), (12 m, 100 mm))
  jacking_stress = 1300 MPa
}
load Crane { point { x = 28 m, force = 10 kN } }
vehicle Truck { standard = hs20_truck }
stage Erection at 28 d {
  release Strands
  apply self_weight
}
stage Pour at 35 d { apply self_weight(Deck) }
stage Continuity at 42 d {
  activate Deck, Tip
  lock Pier
  apply self_weight
}
stage Lift { apply Crane }
`;

export const SLAB = `concrete C30 { fck = 30 MPa }
steel B500 { fy = 500 MPa }
strand Y1860 { fpu = 1860 MPa }
slab Floor {
  length = 6 m
  width = 2.4 m
  thickness = 60 mm
  material = C30
  bars { material = B500, direction = y, area = 200 mm2/m, z = 230 mm }
  ribs { direction = x, count = 4, spacing = 600 mm, width = 150 mm, height = 200 mm }
}
support Walls { type = roller, edges = [left, right] }
tendon Ribs {
  type = unbonded, material = Y1860, area = 150 mm2, effective_stress = 1200 MPa
  direction = x, offset = 300 mm, count = 4, spacing = 600 mm
  profile = straight(100 mm)
}
load Live { pressure { value = 3 kPa } }
stage Loaded {
  stress Ribs
  apply Live
  report sag = deflection(3 m, 1.2 m)
}
`;
