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

interface Book extends Series {
  phase: string;
  allocation: string | null;
  bids: Level[];
  asks: Level[];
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
}

interface Trade {
  seq: Decimal;
  time: string;
  event: "trade" | "block";
  id: string;
  side: Side;
  price: Decimal;
  quantity: Decimal;
  contra_id: string;
  contra_leaves: Decimal | null;
}

/** Everything that the Market view shows at one moment. */
interface Market {
  time: string;
  books: Book[];
  book: Book | null;
  trades: Trade[];
  own: Order[];
}
