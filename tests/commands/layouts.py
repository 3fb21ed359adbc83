"""Made-up notices in the four layouts that `notices import` reads."""

LETTERED = r"""
## CORPORATE ACTION NOTICE
**Brussels Market**
**Notice No: CA/2008/120/B**
ISSUE DATE: 2 June 2008
EFFECTIVE DATE: 9 June 2008
### INDIVIDUAL EQUITY OPTIONS
**EXAMPLE MILLS NV**
### RETURN OF CAPITAL AND REVERSE SHARE SPLIT
- 1. Contract:** Example Mills NV ("Mills") Individual Equity Options (EML).
- 2. Reference Notice:** See No. CA/2008/077/B of last April.
- 3. Effective Date:** Monday 9 June 2008.
- 4. Contract Adjustments:**
- (a) The ratio method is used, with the closing price of the old shares on Friday 6 June 2008:
$$\text{Ratio} = \frac{(\text{Mills cum event share price} - \text{€ } 3.15) \times \left( \frac{7}{6} \right)}{\text{Mills cum event share price}}$$
- (iii) **New Contract:** Should the standard lot size (50) no longer fit, we open contract code **EMO**.
- 5. ISIN Code:** That of the new shares is NL00EXAMPL19.
For further information, ring Liffe.
"""  # noqa: E501

NUMBERED = r"""
## CORPORATE ACTION NOTICE
Amsterdam Market
Notice No. CA/2011/031/A
Issue Date:

3 February 2011
Effective Date:

14 March 2011
**Individual Equity Options**
**EXB**
**EXAMPLE BIKES NV**
**RETURN OF CAPITAL AND SHARE CONSOLIDATION**
1. **Background:** Example Bikes NV ("Bikes") has announced a plan: holders get €2.50 per existing share, after which
every 20 existing Bikes shares turn into 17 new ones.
2. **ISIN:** NL00EXAMPL27.
3. **Effective Date:** 14 March 2011.
4. **Conditions:** The banks must agree.
5. **Contract Adjustments:**
  - Ratio Method.
  - Cum Event Price: the closing price on 11 March 2011.
$$\text{Ratio} = \frac{(\text{Cum Event Price} - \text{€2.50}) * \left(\frac{20}{17}\right)}{\text{Cum Event Price}}$$
**Options:**
- **New Contract:** Any departure from the standard lot size (100) goes to contract code **EBO**.
For further information, ring NYSE Liffe.

Amsterdamse Markt
4. **Conditie:** De banken moeten akkoord gaan.
5. **Contractaanpassingen:** Zie boven.
"""

LABELLED = r"""
CORPORATE ACTION NOTICE
Paris Market Notice No. CA/2015/210/P
Issue Date: 4 May 2015
Effective Date: 18 May 2015
Contracts: Individual Equity Options EC1, 2EC
Company: Example Café SA
Corporate action: Return of capital and share consolidation.
Reference: The board's letter of 30 April.
ISIN: old: NL00EXAMPL35 new: NL00EXAMPL43
Details: Holders get nine new shares for every ten existing shares, and €0.85 per
consolidated share.
Adjustments: Ratio Method.
Adjusted Value of Return of Capital = (€0.85 * (9/10))
(CumEventPrice - Adjusted Value of Return of Capital) * (10/9)
Ratio = CumEventPrice
Options:
Lot Size: An equalisation payment covers the rounding.
New Contract: Away from the standard lot size (100) we use contract codes ECO and 2EO.
"""

TABULAR = r"""
## CORPORATE ACTION NOTICE
Lisbon Market
No. CA190902DE3
Issue Date:
2 September 2019
Effective Date:
1 October 2019
| | | |
|---|---|---|
| <b>Contracts:</b> | Individual Equity Options (COB & <i>flex</i> ) | EXP, 6XP |

**Company:** Example Ports & Docks
**ISIN:** NL00EXAMPL50
**Corporate action:** Special dividend
**Details:** The company will pay EUR 0.375 per share.
**Adjustments:**
- **Ratio Method**
- **Ratio:**
$$\frac{(\text{Cum Event Price} - \text{EUR } 0.375)}{(\text{Cum Event Price})}$$
**Options:**
- **Equalisation payment:** One is made.
- **New Contract:** The standard lot size for contract **EXP** (500) stays. For EXP the new contract will be **EXO**.
**Outstanding orders:** We delete the orders for contract EXP overnight.
"""

LAYOUTS = {"lettered": LETTERED, "numbered": NUMBERED, "labelled": LABELLED, "tabular": TABULAR}
