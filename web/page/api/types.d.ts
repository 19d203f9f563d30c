// What the page reads of the API's documents. openapi.yaml describes them in full.

export type Status = "queued" | "running" | "succeeded" | "failed" | "cancelled";

export interface Progress {
  fraction: number;
  elapsed_s: number;
  starts: number;
  best: number | null;
}

export interface FrontPoint {
  h: number;
  nu_h: number;
}

export interface Job {
  id: string;
  name: string | null;
  extends?: string;
  status: Status;
  created_at: string;
  progress: Progress;
  pareto: FrontPoint[];
  error: { code: string; detail: string } | null;
}

export interface Fault {
  pointer: string;
  code: string;
  detail: string;
  file?: string;
  row?: number;
  column?: string;
}

export type Amount = number | string;

export interface Item {
  id?: string;
  name?: string;
  shape?: "box" | "sphere" | "ellipsoid" | "polyhedron" | "cylinder";
  size?: number[];
  radius?: number;
  height?: number;
  semi_axes?: number[];
  weight?: number;
  value?: number;
  stop?: number;
  stackable?: boolean;
  rotation?: string;
  vertical_axes?: number[];
  order?: string;
  tolerance?: Amount | Amount[];
  placement_tolerance?: Amount | Amount[];
}

export interface Units {
  length?: string;
  weight?: string;
}

export interface Preset {
  name: string;
  size: (number | null)[];
  door: number[] | null;
  deck: number | null;
  tare: number | null;
  max_weight: number;
}

export interface Container {
  id?: string;
  preset?: string;
  size?: (number | null)[];
  outer_size?: number[];
  max_weight?: number;
  cost?: number;
  rates?: object;
  door?: number[];
  deck?: number;
  overhang?: number[];
  obstacles?: { position: number[]; size: number[]; bears?: boolean }[];
  axles?: { at: number; max_load: number }[];
}

export interface JobRequest {
  units?: Units;
  items: Item[];
  containers: Container[];
  inner?: { containers: Container[] };
}

export interface NamedPiece {
  item: string;
  inner: boolean;
  container: number;
  placement: number;
  mention: string;
}

export interface Warning {
  code: string;
  detail: string;
  pieces?: NamedPiece[];
  point?: number;
}

export interface ColumnReading {
  key: string;
  letter: string;
  heading: string;
  meaning: string | null;
  unit: string | null;
  samples: string[];
}

export interface ListReading {
  sheet: string | null;
  sheets: string[];
  columns: ColumnReading[];
  meanings: string[];
}

export interface Imported extends JobRequest {
  list_warnings: Warning[];
  list_readings: ListReading[];
}

export interface Step {
  item: string;
  first: number;
  count: number;
  position: number[];
  size: number[];
  grid: number[];
}

export interface Placement {
  item: string;
  position: number[];
  size?: number[];
  axes?: number[];
  quaternion?: number[];
  exit?: number[];
  support?: number;
}

export interface Load {
  id: string;
  size?: number[];
  radius?: number;
  height?: number;
  semi_axes?: number[];
  offset?: number;
  vertices?: number[][];
  label?: string;
  order?: string;
  cost?: number;
  weight: number;
  gross_weight?: number;
  billed_weight?: number;
  axle_loads?: number[];
  steps?: Step[];
  center_of_mass: number[] | null;
  load_height?: FrontPoint & { min: number; max: number; tallest?: { max: number[]; min: number[] } };
  placements: Placement[];
}

export interface Solution {
  value: number;
  bound: number;
  optimal: boolean;
  density: number;
  containers: Load[];
  inner?: Load[];
  unplaced: { item: string; quantity: number; reason: "too_large" | "too_heavy" | "no_room"; detail?: string }[];
}

export interface Result {
  objective: "min_height" | "min_volume" | "min_cost" | "max_load";
  solution: Solution;
  pareto: FrontPoint[];
  nu_h_bound?: number;
  warnings: Warning[];
  stats: { stopped_by: "proven" | "time_limit" | "max_starts" | "patience" | "cancelled" | null };
}
