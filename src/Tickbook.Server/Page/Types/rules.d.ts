// The server's answers about the rules, as api.js reads them: every number is its exact text.

type Decimal = string;

interface Problem {
  title: string;
  status?: Decimal;
  detail?: string;
  suggestions?: string[];
}

interface Dated {
  amendment: string;
  effective: string;
  not_before: string | null;
}

interface Rulebook {
  today: string;
  amendments: Dated[];
  demo: boolean;
}

interface Listed {
  product: string;
  name: string | null;
  class: string | null;
}

interface Catalog {
  products: Listed[];
  notes: string[];
}

interface Source extends Dated {
  field: string;
  clause: string;
  citation: string;
  basis: "stated" | "observed" | "assumed";
  observed_on: string | null;
  note: string | null;
}

interface TickStep {
  from: Decimal;
  tick: Decimal;
}

interface StrikeBand {
  above: Decimal;
  up_to: Decimal | null;
  step: Decimal;
}

interface StrikeColumn {
  term_from: Decimal;
  term_to: Decimal | null;
  bands: StrikeBand[];
}

interface Product extends Listed {
  on: string;
  group: string | null;
  cash_market: string | null;
  group_markets: string | null;
  currency: string | null;
  contract_size: Decimal | null;
  max_term_months: Decimal | null;
  allocation: string | null;
  path_priority: string | null;
  ticks: TickStep[] | null;
  ticks_complete: boolean | null;
  off_book_ticks: string | null;
  block_minimum: { tes: Decimal | null; enlight: Decimal | null };
  last_trading_day: string | null;
  listed_expiries: string | null;
  closures: string | null;
  entry_interval: string | null;
  strike_grid: StrikeColumn[] | null;
  sources: Source[];
  notes: string[];
  isin: string | null;
  underlying_isin: string | null;
  spread_ticks: string | null;
  max_quantity: string | null;
  cycle: string | null;
  last_time: string | null;
  linked: string | null;
  order_types: string | null;
  extended_range: string | null;
  vendor_roots: string | null;
  complete_until: string | null;
  outdated_notice: string | null;
}

interface ListedContract {
  expiry: string;
  last_trading_day: string;
  last_time: string | null;
  settlement_day: string;
}

interface RuleAnswer {
  clause: string | null;
  notes: string[];
}

interface TickAnswer extends RuleAnswer {
  valid: boolean | null;
  tick: Decimal | null;
  below: Decimal | null;
  above: Decimal | null;
}

interface StrikesAnswer extends RuleAnswer {
  term_months: Decimal | null;
  strikes: Decimal[] | null;
}

interface Period {
  phase: string;
  from: string;
  until: string;
}

interface HoursAnswer extends RuleAnswer {
  expiry: string | null;
  open: boolean;
  phases: Period[] | null;
  last_trading_day: string | null;
}

interface IntervalAnswer extends RuleAnswer {
  lower: Decimal | null;
  upper: Decimal | null;
}

interface Change extends Dated {
  field: string;
  before_text: string | null;
  after_text: string | null;
  note: string | null;
}

interface ChangeGroup {
  field: string;
  before: string | null;
  after: string | null;
  clauses: string[];
  notes: string[];
  products: string[];
}

interface Changes {
  from: string;
  to: string;
  products: Decimal;
  amendments: (Dated & { groups: ChangeGroup[] })[];
  notes: string[];
  outdated_notice: string | null;
}
