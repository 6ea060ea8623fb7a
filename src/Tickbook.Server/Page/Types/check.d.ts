// What POST /api/check answers, a line at a time.

type Outcome = "error" | "reject" | "unknown" | "warn" | "pass";

interface Summary {
  rows: Decimal;
  verdicts: Record<Outcome, Decimal>;
  codes: Record<string, Decimal>;
  unchecked: Record<string, Decimal>;
  notes: string[];
  files: Decimal;
  judged: Decimal;
  checked_in_full: Decimal;
  passed_over: Record<string, Decimal>;
  alerts: string[];
}

interface Verdict {
  line: Decimal;
  id: string | null;
  product: string | null;
  verdict: Outcome;
  codes: string;
  unchecked: string;
  price_below: Decimal | null;
  price_above: Decimal | null;
  strike_below: Decimal | null;
  strike_above: Decimal | null;
  clause: string | null;
  message: string | null;
  file: string;
}
