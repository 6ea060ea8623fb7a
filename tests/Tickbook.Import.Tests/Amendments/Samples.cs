namespace Tickbook.Import.Tests.Amendments;

/// <summary>One invented amendment in both languages, with every subject that is read.</summary>
internal static class Samples
{
    public const string English = """
        Contract Specifications for Futures Contracts and Options Contracts at Eurex Deutschland
        As of 04.01.2027
        AMENDMENTS ARE MARKED AS FOLLOWS: INSERTIONS ARE <u>UNDERLINED</u> DELETIONS ARE ~~CROSSED OUT~~

        Subpart 1.3 Contract Specifications for Index Futures Contracts

        1.3.3 Term

        For Futures Contracts on the DAX (Product ID: FDAX), terms until the final settlement day of the next three months
        and the next ~~two~~ <u>seven</u> quarterly months (March, June, September, December) are available for trading.

        1.3.5 Price Gradations

        The price of a Futures Contract is quoted in points with one decimal place. The minimum price change amounts to

        - 2.5 points for Futures Contracts on the DAX (Product ID: FDAX); this represents a value of EUR 62.50.

        2.4.6 Exercise Prices

        (14) Option series of options contracts on the DivDAX and the OMXH25 may have exercise prices with price gradations of
        2.5 points for terms up to six months or of 1,000 points for terms of more than six months.

        2.6.7 Exercise Prices

        (11) Option series of options contracts on shares with group ID FI11 and FI12 may have the following exercise prices:

        | Exercise Prices in EUR | up to twelve months | more than twelve months |
        | Up to 12 | 0.25 | 0.50 |
        | Between 12 and 60 | 1 | 4 |
        | More than 60 | 5 | 15 |

        2.6.11 Price Gradations

        For stock options with Premium Thresholds, except stock options with group ID FI11, the tick size will adjust according
        to the table in Annex B.

        3.1.1 Entry Interval for Futures Contracts

        The upper limit of the admitted entry interval results from the daily settlement price, plus an amount of 25 percent of
        the margin parameter. In order to determine the upper limit, that value is increased by:

        - 3.5% in case of Futures Contracts on shares with group ID US01, and FX Futures Contracts;

        The lower limit of the admitted entry interval results from the daily settlement price, minus an amount of 25 percent of
        the margin parameter. In order to determine the lower limit, that value is reduced by:

        - 4% in case of Futures Contracts on shares with group ID US01, and FX Futures Contracts;

        3.2.1 Block Trades

        | Product | Minimum number of contracts traded |
        | Futures Contracts on the EURO STOXX 50 (FESX) | 1,500 |

        Annex A in relation to Subsection 1.6 of the Contract Specifications:

        | Futures on Shares of | Product ID | Group ID | Cash Market ID | Contract Size | Minimum Price Change | Currency |
        | Kivi Oyj | QKVF | DE01 | XETR | 1,000 | 0.0005 | EUR |

        Annex B in relation to Subsection 2.6 of the Contract Specifications:

        | Options on Shares of | Product ID | Group ID | Contract Size | Maximum Term (Months) | Minimum Price Change | Currency |
        | Kivi Oyj* | QKIV | FI12 | 500 | 36 | 0.01 | EUR |
        | Prosus N.V. | PRX | NL12 | 100 | 60 | 0.01 | EUR |

        * Available for trading from 01.03.2027.

        | Options on shares of | Product ID | Minimum price change below threshold | Premium Threshold | Minimum price change above threshold |
        | Kivi Oyj | QKIV | 0.01 | 2.5 | 0.05 |

        | Group ID | Relevant Cash Market | ID of Cash Market |
        | FI12 | Nasdaq Helsinki | XHEL |

        Annex C in relation to Contract Specifications:

        | Product | Product ID | Pre-Trading Period | Continuous Trading | Post-Trading Period Until | Last Trading Day Trading Until | Exercise Until |
        | DAX Futures | FDAX | 01:00-01:10 CET 02:00-02:10 CEST | 01:10-21:30 CET 02:10-21:30 CEST | 22:40 | 13:00 (Expiry month March: 12:00) | 21:00 |

        All times CET

        Annex E

        | Product Class | Allocation Scheme | Path Priority |
        | Index Options | Pro Rata | n/a |
        | Options on Stocks (FI12) | Time | n/a |
        | Index Futures | Time-Pro-Rata | Direct |
        """;

    public const string German = """
        Kontraktspezifikationen für Futures-Kontrakte und Optionskontrakte an der Eurex Deutschland
        Stand 04.01.2027
        ÄNDERUNGEN SIND WIE FOLGT KENNTLICH GEMACHT: ERGÄNZUNGEN SIND <u>UNTERSTRICHEN</u> LÖSCHUNGEN SIND ~~DURCHGESTRICHEN~~

        1.3 Teilabschnitt: Kontraktspezifikationen für Index-Futures-Kontrakte

        1.3.3 Laufzeit

        Für Futures-Kontrakte auf den DAX (Produkt-ID: FDAX) stehen Laufzeiten bis zum Schlussabrechnungstag der nächsten drei Monate
        und der nächsten ~~zwei~~ <u>sieben</u> Quartalsmonate (März, Juni, September, Dezember) zur Verfügung.

        1.3.5 Preisabstufungen

        Der Preis eines Futures-Kontrakts wird in Punkten mit einer Nachkommastelle ermittelt. Die kleinste Preisveränderung beträgt

        - 2,5 Punkte bei Futures-Kontrakten auf den DAX (Produkt-ID: FDAX); dies entspricht einem Wert von EUR 62,50.

        2.4.6 Ausübungspreise

        (14) Optionsserien von Optionskontrakten auf den DivDAX und den OMXH25 können Ausübungspreise mit Preisabstufungen in Höhe von
        2,5 Punkten für Laufzeiten bis zu sechs Monaten oder von 1.000 Punkten für Laufzeiten von mehr als sechs Monaten haben.

        2.6.7 Ausübungspreise

        (11) Optionsserien von Optionskontrakten auf Aktien mit der Gruppenkennung FI11 und FI12 können folgende Ausübungspreise haben:

        | Ausübungspreise in EUR | bis zu zwölf Monaten | mehr als zwölf Monaten |
        | Bis 12 | 0,25 | 0,50 |
        | Zwischen 12 und 60 | 1 | 4 |
        | Größer 60 | 5 | 15 |

        2.6.11 Preisabstufungen

        Für Aktienoptionen mit Prämienschwellenwerten, außer Aktienoptionen mit der Gruppenkennung FI11, richtet sich die Preisabstufung
        nach der Tabelle in Annex B.

        3.1.1 Eingabeintervall für Futures-Kontrakte

        Die Obergrenze des zulässigen Eingabeintervalls ergibt sich aus dem täglichen Abrechnungspreis, zuzüglich eines Betrags von 25 Prozent
        des Margin-Parameters. Zur Ermittlung der Obergrenze wird dieser Wert erhöht um:

        - 3,5 % im Fall von Futures-Kontrakten auf Aktien mit der Gruppenkennung US01 und FX-Futures-Kontrakten;

        Die Untergrenze des zulässigen Eingabeintervalls ergibt sich aus dem täglichen Abrechnungspreis, abzüglich eines Betrags von 25 Prozent
        des Margin-Parameters. Zur Ermittlung der Untergrenze wird dieser Wert vermindert um:

        - 4 % im Fall von Futures-Kontrakten auf Aktien mit der Gruppenkennung US01 und FX-Futures-Kontrakten;

        3.2.1 Blockgeschäfte

        | Produkt | Mindestanzahl der zu handelnden Kontrakte |
        | Futures-Kontrakte auf den EURO STOXX 50 (FESX) | 1.500 |

        Annex A zu Ziffer 1.6 der Kontraktspezifikationen:

        | Futures auf Aktien der | Produkt-ID | Gruppenkennung | Kassamarkt-ID | Kontraktgröße | Minimale Preisveränderung | Währung |
        | Kivi Oyj | QKVF | DE01 | XETR | 1.000 | 0,0005 | EUR |

        Annex B zu Ziffer 2.6 der Kontraktspezifikationen:

        | Optionen auf Aktien der | Produkt-ID | Gruppenkennung | Kontraktgröße | Maximale Laufzeit (Monate) | Minimale Preisveränderung | Währung |
        | Kivi Oyj* | QKIV | FI12 | 500 | 36 | 0,01 | EUR |
        | Prosus N.V. | PRX | NL12 | 100 | 60 | 0,01 | EUR |

        * Handelbar ab dem 1. März 2027.

        | Optionen auf Aktien der | Produkt-ID | Minimale Preisveränderung unterhalb des Schwellenwerts | Prämienschwellenwert | Minimale Preisveränderung oberhalb des Schwellenwerts |
        | Kivi Oyj | QKIV | 0,01 | 2,5 | 0,05 |

        | Gruppenkennung | Maßgeblicher Kassamarkt | ID des Kassamarktes |
        | FI12 | Nasdaq Helsinki | XHEL |

        Annex C zu den Kontraktspezifikationen:

        | Produkt | Produkt-ID | Pre-Trading-Periode | Fortlaufender Handel | Post-Trading-Periode bis | Letzter Handelstag Handel bis | Ausübung bis |
        | DAX-Futures | FDAX | 01:00-01:10 MEZ 02:00-02:10 MESZ | 01:10-21:30 MEZ 02:10-21:30 MESZ | 22:40 | 13:00 (Verfallmonat März: 12:00) | 21:00 |

        Alle Zeiten MEZ

        Annex E

        | Produktklasse | Allokationsverfahren | Pfadpriorität |
        | Indexoptionen | Pro-Rata | n/a |
        | Aktienoptionen (FI12) | Time | n/a |
        | Index-Futures | Time-Pro-Rata | Direkt |
        """;
}
