// The venue's answers.

interface Series {
  product: string;
  expiry: string | null;
  strike: Decimal | null;
  put_call: string | null;
  version: Decimal | null;
}

type Side = "buy" | "sell";

interface Level {
  price: Decimal | null;
  quantity: Decimal;
  orders: Decimal;
  queue?: { id: string; leaves: Decimal }[];
}

interface SyntheticLevel {
  price: Decimal;
  quantity: Decimal;
}

interface Book extends Series {
  phase: string;
  allocation: string | null;
  bids: Level[];
  asks: Level[];
  synthetic_bids: SyntheticLevel[];
  synthetic_asks: SyntheticLevel[];
  last: Decimal | null;
  high: Decimal | null;
  low: Decimal | null;
}

interface Order extends Series {
  id: string;
  status: "open" | "filled" | "cancelled" | "expired";
  side: Side;
  price: Decimal | null;
  quantity: Decimal;
  filled: Decimal;
  leaves: Decimal;
  average_price: Decimal | null;
  code: string | null;
  channel: string;
  account: string | null;
  counterparty: string | null;
  stop: Decimal | null;
  type: string;
  triggered: boolean;
  warnings: string[] | null;
}

interface Trade extends Series {
  seq: Decimal;
  time: string;
  event: "trade" | "block" | "strategy";
  id: string;
  side: Side;
  price: Decimal;
  quantity: Decimal;
  contra_id: string | null;
  contra_leaves: Decimal | null;
  account: string | null;
  contra_account: string | null;
}

interface Position extends Series {
  bought: Decimal;
  sold: Decimal;
  net: Decimal;
}

/** Everything that the Market view shows at one moment. */
interface Market {
  time: string;
  paused: boolean;
  books: Book[];
  book: Book | null;
  trades: Trade[];
  /** The trades in single months that make up the latest fill of a spread. */
  legs: Trade[];
  own: Order[];
  /** The block trades that name the page as their counterparty. */
  offered: Order[];
  fills: Trade[];
  positions: Position[];
}
