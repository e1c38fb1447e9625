<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pt_BR" sourcelanguage="en">
    <context>
        <name>Santos</name>
        <message>
            <source>$</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>$ {value} a year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>$/kg</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>$/year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>% of unfished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;About Santos, and how to cite it</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Appearance</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Examples</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Export plots and tables…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;File</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Full screen</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Help</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Keyboard and mouse</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Open…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Quit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;Save…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>&amp;View</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>(blank)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>(none)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>+{count} more</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>1 boat</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>1 year/s</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>1/cm</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>1/day</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>1/kg</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>1/month</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>1/year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>10% die on release</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>128 bits</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>30% die on release</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>32 bits</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>50% of paths</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>64 bits</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>85 cm (2000)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>85–125 cm (2020)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>90% of paths</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>90–102 cm (2012)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>95% interval</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A PDF cannot be made without Qt. The tables have been written.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A TOML file goes beside the export, to repeat it ({stamp}).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A bait is sensed only so far, and a boat has only so much range. Leave it empty for no limit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A branch can start once the burn-in is over.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A brood counts recruits, not eggs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A brood counts recruits, not eggs. All lengths must be of one kind, total or standard.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A cast net has a fixed field, so the duration makes no difference.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A catch curve needs fish of at least {least} ages, from the first fully caught; there are {found}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A change to years already played starts a new branch, and this run stays beside it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A column such as sex or site. Each group is also fitted by itself.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A dot marks each window within your limits, and a ring the best.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A file stands where a folder is needed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A first run</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A fish dies of age when this many harmful mutations have become active.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A fish dies once this many of its mutations are acting.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A fit was not taken, because of its value of “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A growth curve needs both young fish and old ones, whose length has levelled off.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A growth curve needs fish of at least {least} different ages; there are {found}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A haul costs this times τ^ξ. For a cast net, it is the cost of one cast.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A haul takes each fish with probability DX × DY.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A haul that costs nothing has no economic index.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A longline holds at most one fish a hook.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A maximum size needs a fixed minimum size, not one set at maturity.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A monocohort spawns once and dies, a mesocohort once and lives on, a polycohort yearly; stocked fish never do.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A moratorium: no fishing until the next rule.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A mutation is fixed before maturity: with T above 1, a fish can bear T − 1 of them unharmed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A part of the grid of Anjos (2017), in runs a tenth as long as the thesis's.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A plain regression of the logarithms gives Z = {z}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A population with no young has no stable structure.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A quota below the MSY has a stable and an unstable equilibrium. Raise it past 2,500, or add a little noise, and the stock is lost.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A quota takes a fixed amount each year; effort takes a fixed share of the stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A repeating closure: the open years, then this many closed, and again. 0 never closes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A row for each class, youngest first. A class is as wide as one step.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A rule with a greater long-term risk of falling below the limit is never named the best.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A simulated barbado stock under one to ten boats, with minimum sizes from 35 to 75 cm.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A simulated barbado stock, fished hard for 300 years. Biomass comes back far sooner than the inherited growth rate does.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A simulated fish cannot mature until it is heavy enough to have one recruit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A species that comes with Santos has this name. Choose another.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A stock is lost if any of its replicates dies out or overshoots its capacity.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A stock of a billion fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A study sets the first year of its rules itself. Leave this key out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A worker has Santos {theirs}, and this is {ours}. Install the same version everywhere.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>A year's hauls thrown on the stock; fish inside them are orange. The run itself uses the binomial shortcut.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>About Santos</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>About a billion barbado, each birth and death drawn exactly. With so many fish, chance all but vanishes from the curves.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Above 1, a sparse stock breeds poorly. Below 1, even a tiny one leaves many recruits.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Above 1, this gear beats the standard. Fishing is effort × time; overall is money × time.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Above the accepted risk of {risk}: {rules}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Abundance</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Abundance lowers</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Abundance that halves fecundity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Abundance that halves survival</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Accepted risk</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a copy of the selected rule, to change.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a moratorium</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a row</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a rule</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add a rule from any year, past or to come.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Add them up</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>After each horizon, a copy of the stock is left unfished for at most this long.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>After these years, the fishery reopens.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at 50% maturity A₅₀</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at 95% maturity A₉₅</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at first capture</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at first capture tm</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at first spawning</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at last capture</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at maturity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at maturity (years)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at recruitment</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at which the mutation acts</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at zero length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age at zero length t₀</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age class</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age classes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age more fish, or check the first age.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age offset</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Age structure over time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ageing alone</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ages</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ages at maturation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ages {first} to {last} are used. Z assumes steady recruitment and mortality.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All classes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All files</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All licences</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All or nearly all of the paths have died out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All rows</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All survive release</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All that Santos opens</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All the fish alive at the end of the year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All the plots</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All the simulated tables, as a workbook in Portuguese</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All the tables</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>All years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Allowed: {range}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>An ogive needs both mature and immature fish, and these are all of one kind.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>And also vary</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Anjos, T. A. N. dos (2017). Doctoral thesis, Universidade Federal de Lavras.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Answer</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Any β from {low} to {high} gives this k. The middle was taken.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Apply</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Area of the net</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Area of the open net</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>As Pacific salmon do. Nothing in the rules then kills the fish: mutations come to do that.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>As a share of the side of the square in which the fish live.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>As a share of the unfished growth rate: 0.97 is 97%.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>As a share of the unfished spawning biomass. The risk is the share of replicates that fall below it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>As a share of the unfished spawning biomass: 0.4 is 40%.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>As good, within the reach of chance: {windows}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>As the paper's program does, for each class and sub-interval. It causes self-depredation.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>As the system</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ask</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Asymptotic</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Asymptotic length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Asymptotic length L∞</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Asymptotic lengths</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Asymptotic weight</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>At start</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>At the end, without noise</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Autosave failed. {reason}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Average over</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>B / B(MSY)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>B / B(MSY) in {year}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>B(MSY)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Back to the unfished stock, with any new settings (Ctrl+R)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Back to year 0</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Back to year 0 (Ctrl+R)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Barbado under rising effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Barbado, as in the thesis (Anjos 2017)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Beginning at the last hook saves the trip back, and makes the soak times more unequal.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best age at first capture</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best duration for catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best duration for profit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Best means</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Between their neighbours</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Between −1 and 1 the equilibrium is stable. Ω ignores the years to first spawning; the true root does not.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Bifurcation with R*</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Bifurcation with effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Binomial shortcut</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biological potential</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biological potential Pb</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biology</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biomass</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biomass and projection</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biomass at MSY</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biomass dynamics</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biomass: Schaefer's maximum yield</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biomass: risk in a random environment (Braumann)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biomass: the growth of one animal (Braumann)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Biomass: the two equilibria of a quota (Braumann)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Births did not make up for deaths. Try more recruits per kg (Q), a larger capacity, or fewer mutations a birth (M).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Boats</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Borrowed from barbado until you fit or type them: {names}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Both (Pennycuick)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Both engines simulate the same model exactly. Classes are faster for large stocks, and need T = M = 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Branch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Branches</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Braumann estimates a mature weight of 407.1 kg for one animal of the Mertolengo cattle breed. The growth rate and the noise are illustrative.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Break-even</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Break-even effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Breeding</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Breeding comes only at multiples of one age, so waves in the age structure never die away.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Breeds only once</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Bring back the previous run</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Bring back the previous settings</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Bring back the run as it stood before the last restart, removal or opening.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Brood</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Brood rule</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Burn-in</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>By weight (2017)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>By weight gained (2012)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>By weight, the brood is floor(Q·W). By weight gained, it is floor(1 + 2 (W − W at maturation)).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Bycatch leaves nothing to catch.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>CSV of the data</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Calculate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Calculating…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Calibrate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Calibrating…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cancel</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Capacity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Capacity of the gear</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Carriers</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Carrying capacity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cast net</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch (t a year)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch / effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch a haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch a haul C</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch a year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch against effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch against exploitation rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch against growth kept</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch against observed lengths</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch and projection</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch at that duration</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch curve</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch from the unfished stock</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch of a haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch over time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch per effort against density</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch per unit of effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catch, summed hook by hook</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catchability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catchability q</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catchability: a longline (Santos 1996)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catchability: a trap that fills (Santos 1996)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Catchability: how long to tow (Santos 1996)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Caught</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cell</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cell {cell}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Chance alone could put any of {count} of the {total} settings first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Chance of a growth mutation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Chance of death</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Chance of reaching the target</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change a year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change from unfished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change in age at maturity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change in growth rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Change in length at maturity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Changing effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Changing the effort mid-run adds a row here.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose a folder for {count} files</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose from: {words}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose on the left.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose two different parameters.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Choose…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Class 1</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Classes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Classic models</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Clear this list</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Click a point or a cell to open it in Simulate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Close</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Close hooks share one strip of bottom, and the first hook set soaks two hours longer than the last. The values are illustrative.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Close hooks share one strip of water. Hooks far apart each have a circle or a sphere.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Close the fishery for some years, then reopen it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Closed years in each cycle</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cobweb</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cohort yield</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cohort yield: a polycohort under rising effort (Santos 1996)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cohort yield: a stocked reservoir (Santos 1996)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cohort yield: an annual shrimp (Santos 1995)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cohort yield: cycles and chaos</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cohort yield: every fish spawns once (Santos 1996)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cohorts in the catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Columns</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Comma</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Comma (1.234,5)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Commas, and 0.5</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Compare</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Compare rules</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Compare rules over many runs, and find the best.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Constant effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Constant quota</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Continue</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy image</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy or export this plot</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Copy the citation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Correct the marked value first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Correct the settings first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Corrected</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cost</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cost of a haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cost of a one-hour haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cost of a unit of effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Cost of effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Critical</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Critical effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Critical level</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Crowding</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Crowding and ageing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Crowding b</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Crowding is the only natural mortality besides ageing, and hits all ages alike.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Crowding is the only natural mortality besides ageing, and it hits all ages alike.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>DIQUA</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>DIQUA: equilibrium, then collapse (Santos 1970, Figure 7)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>DIQUA: one pause in time, and one too late</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Danger threshold</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Dark</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Dates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Daughters in a lifetime R0</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Daughters in class 1 a step later, per female.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Day first</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Dead discards</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Dead discards (t a year)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Decides whether 01/02/2024 is in February or in January.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Decides whether 1.234 is a little over one or over a thousand.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Decimal mark</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Default settings</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Density</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Density D</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Depletion</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Depredation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Depredation: the young no longer fill their room. A pause would save the stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Did you mean “{word}”?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Difference (%)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Discount rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Discrete Schaefer</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Dismiss</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Distribution at the end</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Dome (gill net)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Dominant root there</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Double click, Home</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Drag back to see any year as it was, and to try another rule from there.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Drag the size window on the plot of lengths, or change the effort. Each change leaves a mark in time.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Drag the year back and try another rule. The first run stays on the plots, for comparison.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Drag, ← and →</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Drop a scenario or a spreadsheet on the window to open it. Rest the pointer on a control to learn what it means.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Drop your spreadsheet here</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Duration</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Duration of a haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Duration of a haul τ</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each 10 cm more of L∞ moves that change by {length} percentage points, and each unit of β by {beta}. Below zero means that larger, or slower, fish lose more.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each curve takes every year's catch as sustainable. MSY is its peak.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each empirical curve at its closest, by least squares, to this model's sustainable yield.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each fish inherits a growth rate from its mother. When fishing takes the fast growers first, the bars drift to the left of the unfished outline. That is evolution.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each fleet</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each group's data and its own fit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each haul falls in a random one. Fish die and breed in every one.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each is tried with every β. The rest of the biology is that of the species.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each point is a stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each point is a window. Along the front, more growth can be kept only by giving something up.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each point pools 30 stocks of 100 fish. The line meets the axis at the natural mortality.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each row counts once: the column “{name}” is not used.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each row is the genome of one living fish: 1 where it has a mutation.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each setting</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each setting was run once, so ± shows only the scatter between years. Another run may differ by more: use several replicates before you decide.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each step overshoots the equilibrium: the stock cycles, is chaotic, or crashes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each stock</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each stock's minimum size is its own unfished length at maturity, in place of the rule's.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each year every fish dies of crowding with probability N / Nmax.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each year, crowding kills every fish with probability N / Nmax.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Each year, effort is lowered until the expected landings are at most this.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Economic efficiency</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Economic efficiency of fishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Edit the rule</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Edit the selected rule</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effect of crowding</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Efficiency against the standard</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Efficiency of catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Efficiency of effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Efficiency of fishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort at MSY</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort at the MSY</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort curve</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort f</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort f, in casts</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort f, in one-hour hauls</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort for maximum profit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort for maximum yield</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort is the same in every year, so the data show no curve.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort is γ times the number of boats.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort limit of the fleet</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Effort rises every 150 years. The catch grows, levels off and falls, while the stock shrinks and its fish grow more slowly.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Encoding</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Encounter chance</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Engine</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Enlarge</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Environment</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Environment and run</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Environmental noise</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Equal ratios</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Equal ratios need a start above zero.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Equilibria against quota</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Equilibrium</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Equilibrium against effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Equilibrium curves tend to overstate MSY: while effort grows, part of the catch comes from fishing the stock down. Prefer the dynamic fit of surplus production.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Equilibrium size K</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Equivalent curves</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Estimate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Estimate the first biomass</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Estimates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Even unfished, recruits leave fewer young than themselves, so the stock is lost.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Every fish has its first brood at this age.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Every fish now dies right after its only brood, as Pacific salmon do.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Everywhere</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Evolution</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Evolution is switched off.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Exact</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Examine more fish, on both sides of the size or age at which they mature.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Examples</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Excel in Portuguese needs semicolons. R, Python and Excel in English need commas.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Expected</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Expected total mortality</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Exploitation rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Exploitation rate qE</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Explore the fitted values in their classic model.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Explore the textbook models of fisheries and populations.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Exponent of crowding</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Exponent of spawners</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Exponent of the field ξ</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Export</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Export this plot or its data…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Exported {count} files to {folder}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Exported {path}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Export…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Extent of the stock</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>F / F(MSY)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>F / F(MSY) in {year}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Factor</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Factor on every fecundity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fecundity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fecundity (Pennycuick)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fecundity and survival fall with abundance, so the population settles. Raise the steepness and the fecundity to make it cycle. The rates are illustrative.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fecundity is multiplied by 1 / (1 + (N / this)^c).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Females</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Females at the last step</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fewer than half do so in these years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fewest spawners that recover</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Field A</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Field of a haul A</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Field of capture</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Field values</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fields of the hooks overlap</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>File</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>File ▸ Export writes plots as PNG, SVG or PDF, and tables as CSV, with the file that repeats them.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>First age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>First age with a fixed mutation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>First biomass B₁</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>First class fished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>First spawning</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>First year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>First-year yield</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fish and catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fish are measured exactly, with no slope at the limits.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fish between the handles may be kept. At the far right, there is no maximum size.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fish in one haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fish landed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fish stocked each year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fishery closed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fishes on</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fishing begins at the age of first spawning, so no effort is critical and the yield tends to a limit. Lower the age at first capture to lose that protection.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fishing changes the length at maturity by {median} in the median stock, and by {worst} in the worst hit: L∞ {length} cm, β {beta}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fishing is off</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fishing is on</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fishing mortality F = q f</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fishing starts in year 0, and k evolves. β matches the mean of the last years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fishing starts or stops in the next year (Ctrl+F).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fit curves to your own spreadsheet, and make a species from them.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fitted</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fitted equation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fitted to {table}: {names}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fitting…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fleet</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fleet sizes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>For a stock that was fished before the data begin. Otherwise it starts unfished: B₁ = K.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>For short hauls, catch per unit of effort is proportional to abundance. Long hauls saturate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>For the net present value: profit in year t is divided by (1 + rate)^t.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Forecast</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Forecast length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Format</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Fox</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Frequency of each mutation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>From</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>From length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>From one year a second up to as fast as this computer can go.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>From year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>From year {year}: {rule}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Front</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Future effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gear</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gear size</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gear spread</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gear, release, quota, closures</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>General</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Genome</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Genotype bits set at each birth, and phenotype bits flipped when the phenotype mutates.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gill net</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give a number from 1 to {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give a price and a cost under Money to find the effort of greatest profit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give a price under Money first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give from 1 to {limit} age classes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give from 1 to {limit} jobs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give from 1 to {limit} rules.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give from 1 to {limit} values.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give from 2 to 366 shares, each from 0 to 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give the scheduler's address, such as tcp://127.0.0.1:8786.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give the species a name with at least one letter or digit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Give up to 100 classes, each of 0 to 100,000 fish.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Go back before it</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Go back to a year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Go up to the curve for next year's spawners, then across to the diagonal, and again.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gompertz (Fox)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Good and bad years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Greatest catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Greatest profit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Grid</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Group by</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Group shown</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Groups compared</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth (von Bertalanffy)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth a step</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth a step λ</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth a step λ, when sparse</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth against fishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth against weight</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth and harvest</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth and losses balance exactly, but nothing restores the stock if it is disturbed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth and maturity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth and weight from Mateus &amp; Penha (2007); β calibrated to their growth rate, under fishing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth and weight from Mateus &amp; Penha (2007); β from Anjos (2017).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth at each step</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth at the observed k and at the mean simulated k, with the size and age at maturity.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth divided by size, g(N): constant for Malthus, a line for the logistic, a curve for Gompertz.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth evolves</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth from maturity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth from maturity needs tr + t0 above zero.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth has no bound, so the projection stops at step {step}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth has no bound: sizes are cut off at 1e100.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth in weight</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth law</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth rate K</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth rate k</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth rate k (1/year)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth rate kept</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth rate r</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth rate under fishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth rates over time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Growth recovered at</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Guess everything again</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gulland's correction</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gulland's correction averages effort over this many years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Gulland's correction averages effort over this many years. 1 turns it off.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Harvest</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Harvest rate E = q f</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Harvest rate at MSY</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Harvest rate at the MSY</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Hauling begins at</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Hauls</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Hauls a year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Hauls a year NQ</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Hauls a year at first</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Hauls from now on</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Header row</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Heads the report.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Healthy</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Heavy fishing for 300 years, then none. The spawning biomass is mostly back in 20 years. But the stock has evolved, and its biomass and growth rate take centuries.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Height (cm)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Height of the mouth</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Help</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Highest age seen</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Hook, in the order set</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Hooks</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Hooks soak for different times, by the order of setting and hauling.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How far ahead to look.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How far ahead to project.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How far each observation lies from the fit. A trend, a bend or a funnel means that the model, and so its intervals, do not suit the data.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How far the long-term catch lies below the catch from the unfished stock, and why. Below zero is a gain.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How far the mean growth rate, and the mean length and age at maturity, have moved from the unfished stock's.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How far to forecast, in the file's unit of time. Without it, half the time observed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How far to project.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How fast fish come at the net, by swimming and drifting.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How fast recruitment per spawner falls with their number; b in the general form.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How fast the radius from which fish reach the bait grows.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How growth slows as the stock, or one animal, gets larger.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How hard the measured stock was fished, as by one boat. 0 is unfished.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How long to simulate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How many times each setting is run, each time with its own seed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How many values, both ends included.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How many young the environment lets through in a year, on average.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How much does the result depend on one parameter, or on two together?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How much fishing gives the greatest catch, and how much the greatest profit?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How sharply the chance of being kept changes at the size limits.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How sharply the chance to mature rises with length.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How the file stores accented letters, such as utf-8 or cp1252.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How to cite</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>How wide a strip the crew can search, counting both sides of the boat.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>If the fishery under “{rule}” closed after year {year}, the spawning biomass would be back at {share} of unfished {spawning}, and the growth rate at {growth_share} {growth}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>If the stock was fished before the data begin, estimate the first biomass.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Illegal keeping</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In Pennycuick's version the matrix is made anew at each step, from the total abundance.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In Simulate, press Play. An unfished stock of barbado runs on, year after year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In W = a·L^b, with W in kg and L in cm.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In W = a·L^b, with W in kg and L in cm. For grams, divide a by 1000.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In kilograms these fish are very heavy for their length. Are they pounds?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In midwater, the area of the mouth is its width times this.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In the Santos model the growth rate evolves. Calibrate finds the β at which a fished stock settles on your k, then checks the size and age at maturity against yours.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In the catch of the standard gear.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In the date “{value}”, is the day first or the month?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In the first {years} years, “{rule}” has a risk of {risk} of falling below your limit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In the short term, “{rule}” lands the most: {value} t a year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In the unit of catch divided by index. Without it, the last year's.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In this file, write decimals with a point, as in 0.5.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>In “{column}”, “{value}” was read as {high}. If that is wrong, choose the decimal mark.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Income</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Index</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Index (CPUE)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Index of abundance</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Individuals</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Inherited growth rates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Interval</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Intrinsic rate r = ln λ</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Invert the window: fish inside it are released, and the others may be kept.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It acts from the next year, and leaves the past as it is. Press Play to see what follows.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It decides how the field of capture grows with the duration of a haul.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It holds until the next entry.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is added to the age, so its sign is opposite to that of the usual t0.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is not reached in these years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It is taken after breeding, so it lowers the survival of the fished classes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It keeps {growth} of the growth rate and {spawning} of the spawning biomass, and the fish landed average {length} cm. Windows within your limits: {count} of {total}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It leaves {spawning} of the unfished spawning biomass, and {below} of {count} replicates fall below your limit of {limit} after the short term. The growth rate changes by {growth}, and the length at maturity by {maturity}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It only gives the length at first spawning.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It takes a series that is seen to approach its equilibrium and stay near it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It takes an index that falls under heavy catches and rises under light ones.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It takes years of both few and many spawners to show the curve.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It takes years of effort on both sides of the peak to show where it is.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It turns the catch into yield, for the efficiency indices.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>It would do better with {fecundity} recruits per kg.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Its lead over “{rule}” is {lead} t a year, and it was ahead in {wins} of {count} replicates.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Its lead over “{rule}”, {lead} t a year, could be chance: it was ahead in {wins} of {count} replicates.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Its length times its height.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Its standard deviation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Keep the species among your presets, for Simulate and Studies.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Keep this run as a branch, and play its rules again from year 0 with the new settings.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Keyboard and mouse</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Kind of study</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Knife-edged window</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Kobe plot</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Larger values make slower fish that mature later.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Larger values make slower fish that mature later. The growth rate k is at most 1/β.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Largest field</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Last age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Last step</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Last {count} years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Later efforts</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lay over the simulated catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Least growth kept</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Least mean length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Least spawning biomass</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Least squares over the stocks that lived. Im is the age at maturity; a change is fished / unfished − 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Leave every branch, rule and setting for a new unfished barbado stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Left of 1 the stock is overfished. Above 1 it is being fished harder than MSY allows.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Left out, and listed with the table: {count}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Left out: {count}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Length at 50% maturity L₅₀</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Length at 95% maturity L₉₅</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Length at age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Length at first spawning</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Length at maturity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Length at maturity (cm)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Length at maturity kept</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Length does not rise with age in these data. Check the columns.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Length of a haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lengths</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lengths at maturation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lengths in the catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lengths must all be of one kind, total or standard.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lengths of stock and catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lengths, in numbers of fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Leslie matrix</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Leslie's matrix as Santos (1970) presents it, with illustrative rates. Whatever the start, growth tends to λ = 1.5 and the classes to the shares 9 : 3 : 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Leslie: Pennycuick's crowding</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Leslie: growth and the stable age structure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Leslie: waves that never fade</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Let the years pass, or pause (F5)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lethal mutations</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lethal number of mutations</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Letters (pt)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Licences</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Life expectancy at age 0</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Life history</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Life table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Life-history grid</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Life-history scale</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Life-history scale β</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Life-history scales</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Light</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lightly fished, this monocohort is chaotic. Raise the effort: the chaos becomes a cycle, and then an equilibrium.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Like Ω, this ignores the years to first spawning.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Limit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Limit of the catch C∞</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Limit of the yield</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Line {line} opens a quotation mark that is not closed. Remove it, or close it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Line {number} is not valid TOML: {line}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Logistic</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Logistic (trawl, hook)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Long term: years {first} to {last}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Long-term catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Long-term catch against the share of the biomass caught. The parabola's peak is the MSY.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Long-term figures are means over these last years, or over all of them in a shorter run.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Long-term medians, with bars over nine replicates in ten. Up and to the right is better.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Longevity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Longevity (years)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Longline</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Losses exceed growth: the stock dies out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lost even unfished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lost stocks are left out of the plots and regressions.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lost to depletion</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lost to evolution</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lost when fished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Lower, unstable</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>L∞ from Vicentin et al. (2013); β calibrated to their growth rate, under fishing. j₀, a and b are borrowed from barbado. It matures at 38 cm, not the 28 cm of the field: a smaller fish has no brood at 2 recruits per kg.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>MISSED</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>MSY</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>MSY {msy} t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Make a species</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Malthus</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Many runs had not settled by year {year} ({names}), so the figures would change in a longer study.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Map of hauls</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mato Grosso's size limits for pintado in 1996, 2000, 2012 and 2013, on a simulated stock unfished until then. They are examples from their time, not current law.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mature</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mature fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mature stages</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mature weight</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maturity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maturity at age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maturity at length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maturity does not rise with size or age in these data. Check the columns.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maturity is given in stages. Which of them count as mature?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maturity ogive</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maturity slope</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maximum profit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maximum size</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maximum sizes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maximum yield</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Maximum yield MSY</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean abundance</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean age in the catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean effort of {count} years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean in the long run</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean length landed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean length landed (cm)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean number mature</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean time, of the paths that do</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean under each rule</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mean weight of a fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Means</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Means over the last {count} of {years} years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Means over the last {count} years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Means, in tonnes a year. Each rule is also run on a stock that cannot evolve: what that one loses is depletion, and the further loss is evolution. A negative loss is a gain. ± gives a 95% interval.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Measure fish over a wider range of lengths.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Median</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Median at the end</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Median length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Median time to get there</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Medians, with 90% ranges. Recovery counts from a closure at the end of these years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Meets all sizes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mesocohort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Midwater (a volume)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Minimum size</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Minimum size and effort together</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Minimum size at maturity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Minimum sizes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Model</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Money</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Money and effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Money and fleet</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Monocohort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Month</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Month first</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Moratorium first</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Moratorium…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>More paths give smoother bands and risks, and take longer.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mortality (catch curve)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mortality against effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mortality by age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Most catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Most effort of one boat</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Most hauls possible</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Most profit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Move along the plot</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mutation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mutation map</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mutations</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mutations a birth</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mutations a fish carries</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Mutations that act late escape selection, and spread until every fish has them.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>My data</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>My species</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>NPV {value}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Name</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Natural death rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Natural mortality</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Nearly all fish have b between 2.5 and 3.5. Check the columns.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Net present value ($)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>New future</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>New rule</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>New to Santos? Press Play, then switch the fishing on. The Examples menu has ready-made cases.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Next year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No Dask scheduler answers at {address}. An address looks like tcp://127.0.0.1:8786.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No age gives a yield at this effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No change</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No class that is reached has young, so the population dies out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No clear winner: in the long term “{rule}” lands {catch} t a year, and “{second}” {second_catch} t.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No effort gives a sustainable yield.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No effort has an equilibrium.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No effort pays its cost.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No fish has the stage “{stage}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No fish is left.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No fish of this species is heavy enough to have a brood. Try more recruits per kg (Q), or a larger L∞.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No fishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No fishing yet.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No fleet lands any fish in the long term.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No fleet makes a profit at this price and cost.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No haul pays its cost.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No heading says which column is “{role}”. Which is it?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No maximum size is above a minimum size, so there is no window to try.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No mutation is carried by 99% of the fish.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No row can be used. Row {row}: {reason}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No rule keeps the spawning biomass above {limit} of the unfished one safely. “{rule}” comes closest.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No rule that lands fish keeps the spawning biomass above {limit} of the unfished one safely.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No rules yet. Each change of the fishing is listed here.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No run has finished yet.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No setting lands any fish in the long term.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No stock has yet lived through both its unfished and its fished run.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No window on this map keeps within your limits. Loosen a limit, lower the effort, or try larger sizes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No workspace can show this.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>No year has been simulated yet.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Nobody is fishing yet. The marks on the time axes show the rules to come.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Nobody is fishing, and births balance deaths. Now switch fishing on, and watch.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Noise and risk</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Noise variance σ²</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>None (one column)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Not all runs are in: this may still change.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Not used</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Note</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Note: {text}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Nothing (Leslie)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Nothing limits growth: the stock rises without bound.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Nothing was caught</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Nothing was caught in these years, so they say nothing of the stock's size.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Nothing was landed this year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Now</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Number of fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Observed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Observed / fitted − 1</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Observed lengths must be from 0 to {limit} cm. Check their unit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Observed − fitted</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Observed − fitted catch / effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Observed, by class</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Observed: {name}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Of the fish landed. 0 sets no limit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Of the rules within your risk limit, “{rule}” lands the most in the long term: {catch} t a year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Older fish are not fished. It is at most the age at first spawning.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Oldest fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>On a plot</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>On the bottom, fields and density are by the square metre; in midwater, by the cubic metre.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Once the gear catches an age fully, the logarithm of the number caught falls with slope Z.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One animal (Gompertz)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One bit for each age, so also the longest possible life.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One file with the answer, the plots and the tables, as PDF or HTML.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One file.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One knot is 1852 m/h.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One replicate says nothing of chance. Run more before you rely on this.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One row per fish, with its age and length.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One row per fish, with its age; or one per age, with the number caught.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One row per fish, with its length and weight.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One row per fish, with its length or age and its maturity; or one per class, with numbers.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One row per fish, with its length; or one per length, with the number caught.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One row per time, with the size of a population or the weight of an animal.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One row per year class, with the spawners and the recruits that they gave.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One rule on a simulated barbado stock, with gear that also meets undersized fish. None, a tenth or three tenths of the released fish die.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One run is an anecdote: compare the rules over many runs in Studies.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One year back</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One year back (Ctrl+Left)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One year on</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One year on (Ctrl+Right)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>One year's total mortality in 30 stocks of 100 fish, at the present effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Only the first {count} are drawn.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Only the last class breeds. λ is 1 and a stable structure exists, but the population never reaches it: it repeats every three steps.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Only up to {fish} fish and {hauls} hauls are drawn.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open &amp;recent</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open a table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open a table…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open a worked example of this model, or its default settings</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open in Classic models</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open in Simulate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open it</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open this species in Simulate to see why, and what to try.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open years in each cycle</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Opened {name}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Opening…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Open…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Optional. It is not fitted, so it tests the calibrated species.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Optional: the yearly catch over the stock's biomass, not F/Z. γ is calibrated to it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Options</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Other gears on the stock</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Other prices for fish from given lengths up.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Other species fill the gear or take the bait. 1 means that they take nothing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Other ways to start again</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Other windows</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Over the sweep, the catch runs from {catch_low} to {catch_high} t, the spawning biomass from {spawning_low} to {spawning_high} of unfished, and the growth rate from {growth_low} to {growth_high}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Overall</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Overfished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Overfished, with overfishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Overfishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Overshoot in year {year} of the burn-in: the stock passed its capacity, so crowding would kill every fish.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Overshoot in year {year}: the stock passed its capacity, so crowding would kill every fish.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>PDF document</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>PNG image</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parabola</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parameter</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Parameter sweep</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Past catches, and those that the quota or effort would give, against MSY.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Past fishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Past rule</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Paste</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Paste a table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Pasted cells</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Path</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Path {number}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Pause</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Pause at year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Pause, means and note</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Pb stays above 1 at every effort allowed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Penna (1995). The founders never age. Mutations then become fixed from old age downwards, but never before the first brood. Go back to year 0 and play to watch it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Penna ageing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Penna, Oliveira and Stauffer (1995). Each fish breeds only at age 10. Nothing selects for life after that, so every fish comes to die right after its brood.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Penna: ageing evolves from clean genomes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Penna: the Pacific salmon breeds once and dies</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Period of the figures</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Permission was denied. Choose another place, or close the file in other programs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Persistence of good years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Persists</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Pintado under Mato Grosso's rules of 1996 to 2013</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Pintado: 85 cm against 85–125 and 90–102</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Play</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Play a stock, and change the fishing as it runs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Play or pause</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Playing pauses in this year. Press Play again to go further.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Plot</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Plot shown</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Plots</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Plots are left out, because Qt cannot be loaded: {reason}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Point (1,234.5)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Polycohort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Polycohort, young fished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Population</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Potential against effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Predation on the catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Preparing the engine. Only the first start is slow.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Preview</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Price</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Price of a fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Prices by size</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Probability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Production</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Production and catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Production curve</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Production peaks at half the unfished biomass for Schaefer, and at 37% of it for Fox.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Profit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Profit ($ a year)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Profit a haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Profit against effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Profit at that duration</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Profit is greatest near an effort of {peak}, which is a fleet of about {fleet}. Of those tried, a fleet of {boats} earns the most: $ {profit} a year, from {catch} t.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Profit is price × yield − cost × effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Profit of a haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Profit peaks at a lower effort than yield, and ends before the stock does. Click to set the effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Profit peaks before the catch does, because time costs money. Click to set the duration.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Progress</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Project under</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Project under a quota or under an effort, not both.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Projected</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Projection</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Protect the window</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Purse seine</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Quantity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Quick &amp;guide</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Quick guide</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Quit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Quota</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Quota C</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Random seed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ranges and ± cover chance in the simulation, not errors in the model or in its parameters.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rate of filling η</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ratio to the standard</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Read cells copied from a spreadsheet, headings included.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Read off the share of the catch that a minimum size would spare.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reason</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recovery after a moratorium</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruitment</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruitment (Ricker)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruitment curve</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruits</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruits against spawners</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruits and catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruits at the peak</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruits hold steady while Pb is above 1, however much the stock falls.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruits per kg</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruits per spawner</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruits per spawner R*</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Recruits per spawner a</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rectangles against binomial: distance D</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rectangles against binomial: p-value</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rectangles against the binomial</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rectangles on a map</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Regeneration</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Regeneration: fishing has stopped in time, and the stock should recover.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Region</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Regressions</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Relative growth</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Release mortality</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remark</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove a branch, or save the scenario instead.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove the selected branch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove the selected row</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove the selected rule</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Remove the selected rule.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rename the selected branch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Replace</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Replacement</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Replacement without fishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Replicates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Report…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Reset zoom</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Residuals</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Residuals by age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Resolution (dpi)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Response</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Restart</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Results</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ricker</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ricker is R* N exp(−h N). The general form is R* N^η exp(−h N^c).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ricker's curve R = a S exp(−b S). It gives the median recruitment, which is below the mean.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Right click</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Risk and recovery</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Risk of extinction</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Risk of falling below the limit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Risk of falling to the threshold</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Risk of falling to zero</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Role</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Room for young</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Round births down</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Row</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Row {number}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rows above the header, read as titles: {count}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rows left out</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rows used: {count}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rows with the same time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rule</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rules</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Rule…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Run</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Run again and compare</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Run the study</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Run this study on all cores (F5).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Runs</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Runs that share it meet the same good and bad years. Without it, they follow the seed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Runs: {count}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>SVG drawing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Santos</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Santos (1970), Figure 7: Pb near 2 unfished, near 1.25 with 240 fish at 10 hauls, and collapse at 20. Play on to the end; or go back to a year of depredation, stop the hauls, and play.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Santos cannot read this kind of file. Save the table as xlsx or CSV.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Santos is free software under the MIT licence, and comes with no warranty. It is built on:</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Santos keeps your work by itself, and brings it back at the next start. File ▸ Save writes a file to share.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Santos needs system libraries that are not installed: {names}. Install them with:</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save and use in Simulate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save plots as images, or their data as CSV</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Save the report</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Saved {name}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Saved {name}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Scales the first row of the matrix, to see how much it matters.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Scatter grows with length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Scenario</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Scenario that repeats this run</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Scenarios and studies</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Schaefer</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Scientific name</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Searching speed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>See the fit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>See what a fishing rule does to a fish stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Seed and burn-in</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Seed of good and bad years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Selection keeps the young clean: mutations are fixed only at ages after the first brood.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Selectivity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Self-depredation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Self-depredation: the stock is likely to be lost even if fishing stops.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Semicolon</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Semicolons, and 0,5</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Separate the numbers with semicolons or spaces.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Separator</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Separator and decimal mark</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Series</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Set a price and a cost under Money.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Set it up on the left and press Run, or start from an example.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Setting</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Setting and hauling alone soak the hooks for {hours} h on average, which is more than τ.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Several columns could be “{role}”. Which is it?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Several rows have the time {time}. Add them up, take their mean, or group by the column that tells the animals or cultures apart.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Several sheets have the columns for this fit. Which is it?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share caught each step</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share caught that stops growth</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share left by bycatch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share mature</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share of adults spawning</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share of adults spawning, by month</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share of females</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share of fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share of hauls</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share of mature fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share of paths</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share of the fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share of the stock</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share surviving</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Share up to each length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sharp at any size.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sheet</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Short term</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Short term: years 1 to {last}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Short-term figures cover these first years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Show all the plots</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Show or hide the results and help</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Show the folder of &amp;settings and logs</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Show the title</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Show these lengths over those of the catch in Simulate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Show this year's figures, or their means over the last years. The side panel sets how many.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Shown under the title, and in the report.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sighting width</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulated</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulated against observed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulated catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulated fish evolve to mature near half of L∞, and β hardly changes that.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulated fish: age, length, weight and maturity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulated fishery: catch and effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulated paths</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulated population counts</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulated spawners and recruits</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulating</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Simulation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Single years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Size</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Size and forecast</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Size limits of Mato Grosso (2000, 2012) and Mato Grosso do Sul (2020), on a simulated stock. They are examples from their time, not current law. The price and cost are invented.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Size window</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Slope</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Slope by age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Small points are single years, evenly sampled in a long run. Large ones are means over the second half of each rule that held for ten years or more. Raise the effort in steps to trace the yield curve.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Soak</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Soak time of each hook</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Some genomes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Something went wrong inside Santos. It is not your fault.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Space the values by equal ratios, as in 1, 10, 100.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spaces</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spacing of the hooks</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawners</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawners N</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawners at equilibrium</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawners at the peak</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawners next year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawners over time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawners this year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawning</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawning biomass</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawning biomass left</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawning biomass limit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawning biomass recovered at</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawning biomass, against unfished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawning concentration I</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spawning season</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Species</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Speed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Speed of attraction</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Speed of fish and water</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Spread of mortality</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stability</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stability Ω</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stable</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stable age structure</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stages that count as mature</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Standard error</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Standard gear</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Standardised residual</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Start</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Start a branch at the year on screen, with the same rules and other luck.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Start a branch at the year on screen. Unless you change it, it repeats the original exactly.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Start afresh</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Start again</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Start fishing</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Started in year {year}. Select a branch to play it, tick it to overlay it, double-click to name it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Starting fish by age class</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Starting share of the unfished stock</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Starting size</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Starting weight</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stationary</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Steepness</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Step</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Steps</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Steps to double</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Still changing in those years: {figures}. For settled values, run longer.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stochastic Gompertz</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stock</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stock N</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stock NVS</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stock and its phases</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stock at the MSY</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stock over time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stocked fish never spawn, so recruitment is fixed and only growth matters. Click along the line on the yield map. The values are illustrative.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stocking</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stocks</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stocks in which no fish survived are left out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stocks lost</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stopped. The plots and results are not those of the present settings.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Stopped. The same command goes on from the runs that are done.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Straight line, R² {fit}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Studies</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Study</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sub-intervals a year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Super-critical</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Super-critical level of Pb</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Surplus production</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Surplus production (dynamic)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Survival</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Survival (Pennycuick)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Survival S</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Survival curve</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Survival is multiplied by 1 / (1 + (N / this)^c).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Survival, mortality and the figures are means over this many last years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sustainable</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sustainable profit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sustainable yield</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sustainable yield over effort and age at first capture. The line is the best age for each effort. Click to try a rule.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Sustainable: there are more young than room, so fishing costs no recruits.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Switch fishing on or off</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Switch the fishing on. The stock falls at once; over the centuries, its growth rate evolves too.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Tab</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Tables</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Tables of data</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Take the growth, weight and maturity that this table gives, to calibrate a species.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Take their mean</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Taken at the same time and place as the standard's.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Takes K = ln θ / (tr + t0), so that weight grows fastest at first spawning.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Target</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Target weight</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Temporal efficiency</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The Santos developers (2026). Santos, version {version}. Computer program.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The age at which recruits are counted, or released.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The age at which the living mature fish matured, against the unfished stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The animal gains fastest at 1/e of its mature weight.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The animal's weight at time 0.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The area or volume on which the gear has acted.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The area or volume over which the stock is spread.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The bait draws fish from a growing circle, but only so far, so the catch is an S-shaped curve of time. The values are illustrative.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The band is a 95% interval.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The band shows the error of the estimates alone: good and bad years would widen it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The bands hold 50% and 90% of the simulated paths. Three paths are drawn in grey.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The barbado run of Anjos (2017), who reports means of 38,031 fish, 24.13 t of biomass, a catch of 6.37 t and k = 0.2833. Choose Means, under the plots, to compare.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The best size window for barbado</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The best window lies at the edge of the map. A better one may lie beyond it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The best window within your limits is {window}: it gives {amount}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The best windows within your limits</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The bottom (an area)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The brood for each kilogram of mother. It counts recruits, not eggs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The broods are too large. Try a smaller fish, or the brood rule by weight with few recruits per kg (Q).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The broods are too large. Try fewer recruits per kg (Q). A larger capacity rarely helps.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The broods of this species are so large that the simulated stock overshoots its capacity.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The broods of this species are so small that the simulated stock dies out, even unfished.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The catch each year, in the unit of the stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The catch is greatest at the smallest fleet. Lower the encounter chance to find the maximum.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The catch is greatest, {value} t a year, at {setting}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The catch is interpolated in {years}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The catch is still rising at the largest fleet. Add larger fleets to find the maximum.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The catch is taken as zero in {years}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The catch of each future year, in the file's unit. Without it, the last year's.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The catch that each effort gives once the stock has settled. Click to set the effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The catch without noise. At first it also takes the stock's surplus over its equilibrium.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The chance of dying within the year. Crowding is the same at all ages; the rise is ageing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The chance of having fallen to the danger threshold, at least once, by each time.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The chance of having reached the target weight by each time.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The chance that a newborn's phenotype, and so its growth rate, differs from its mother's.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The chance that an unfished fish dies within a year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The chance that one boat meets a given fish in a year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The classic model cannot take this fit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The cluster could not finish a run ({reason}). Check that its scheduler and workers are up and have Santos {version}, then repeat the command: finished runs are kept.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column that says whether a fish is mature, or how many are.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with each fish's age.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with each fish's length.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with each fish's weight.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with the catch per unit of effort, or a survey index.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with the catch.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with the fishing effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with the number of fish, if a row stands for several.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with the recruits.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with the size of the population, or the weight of the animal.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with the spawning stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with the time of each observation.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column with the year, such as 1997 or 1997/98.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The column “{name}” is chosen twice.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The columns are not all of one length.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The common name, shown on plots.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The correlation between one year's logarithm of that factor and the next year's.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The cost of release mortality</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The curves are fitted to the fall of the catch per unit of effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The data do not determine these well: {names}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The discrete Schaefer model with the values in Anjos (2017): K 50,000, r 0.2 and q 0.00005 give an MSY of 2,500 at effort 2,000.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The discrete model has no formula for it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The disk is full.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The distance from one hook to the next.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The distribution of the time at which a path first gets there.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The effort from year 1 until the first of the later efforts.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The effort is beyond critical: the stock dies out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The effort is constant. Add later efforts to see the correction.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The effort is more than the fleet can make.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The effort of the MSY, in good and bad years. The stock never settles, but its distribution does.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The effort of the standard gear.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The effort of this gear.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The effort spent in the year. A quota or a closure holds it below the rule's.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The end of the range cannot be below its start.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The engine of classes needs lethal_mutations = 1 and mutations_per_birth = 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The engine of individuals holds up to {limit} fish here. Larger stocks need classes, with T = M = 1.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The equilibrium is stable: disturbances die away.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The equilibrium is stable: the stock returns to it after a disturbance.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The equilibrium is stable: the stock returns to it in fading swings.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The equilibrium is stable: the stock returns to it smoothly.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The equilibrium is unstable: the population cycles about it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The equilibrium is unstable: the stock cycles or is chaotic, and never yields steadily.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The evolutionary model is that of Santos, Martins and Pompeu (2012), as extended in the thesis. Each classic model names its own source. Give the scenario and the seed with any result.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The factors by which the total abundance multiplies every fecundity and every survival.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The faster</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The females at step 0.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The field is fixed: it does not grow with time.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The field of the standard gear in a haul of one hour.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file does not state the unit of length. {unit} was guessed from the sizes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file does not state the unit of weight. {unit} was guessed from the sizes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file is not in the encoding {encoding}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file that repeats this study</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file that repeats this study is attached to this PDF.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The file was read as {encoding}. If accents look wrong, choose another encoding.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first hook set</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first hooks soak while the rest are being set.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first value tried.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first year drawn with this seed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first year fished under this rule. Year 0 is the unfished stock, so 0 and 1 mean the same.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first year with this effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first year without fishing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The first {count} groups are shown.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The fish are asexual, and inherit their growth rate from their mother.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The fish are asexual: each newborn copies its mother, with mutations.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The fish at the end of each year, coloured by the phase that the year was in.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The fish in a unit of the field when the haul begins.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The fished stock against the same stock unfished. A blank cell is a stock that was lost.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The fishing mortality caused by one unit of effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The fleet is large enough to destroy the stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The fleet is too small to reach the critical effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The forecast starts from the last observation. Its band holds 95% of future sizes, allowing for both the noise and the error of the estimates.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The founders have clean genomes. Their numbers fall as mutations shorten life.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The frequency of each mutation over time. Fixed mutations creep down from old age.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The gear fills ever more slowly, while predators go on taking from it. Click to set the duration.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The gear is filling up, so catch per unit of effort understates changes in abundance.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The greatest simulated catch is {catch} t, with a fleet of {boats} (effort {effort}). It leaves {spawning} of the unfished spawning biomass, and changes the growth rate by {growth}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The group “{group}” could not be fitted.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The growth rate is at the limit of the search, 2 a year. Distrust this fit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The harvest rate is too high for any stock to remain: it dies out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The haul is too long: predation now takes more than the gear adds.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The haul of Santos (1996), with illustrative values. The catch peaks at 7.2 hours, but profit at 3.5.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The higher it is, the more suddenly crowding sets in, and the more readily the stock cycles.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The higher it is, the more suddenly crowding sets in.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The index is zero in these years, and is not fitted there: {years}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The index of a year is the mean of its rows.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The index of concentration is {index}: 0 for even spawning, 1 for a single month.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The instantaneous rate of death from other causes than fishing, from recruitment on.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The intrinsic rate of growth. Only under Malthus may it be zero or negative.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The language was not changed, because your work could not be kept. {reason}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The largest brood would pass a million. A brood counts recruits, not eggs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The largest fish would weigh {weight} kg. Give a and b for kilograms and centimetres.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The largest size tried.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The last catch is more than the fitted biomass. Distrust this fit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The last hook set</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The last hooks soak while the rest are being hauled.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The last settings could not be restored. {reason}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The last value tried.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The lasting yield, by the mean age and by the exact integral, and that of the first year. Click to set the effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The length at which the living mature fish matured, against the unfished stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The length of 50% contact for logistic gear, or of greatest contact for a dome.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The length that a very old fish approaches.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The lengths of this year's simulated landings, as shares. Send measured lengths from My data to lay them on top.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The line is the median of the replicates, and the band holds nine in ten of them.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The lines are least-squares fits.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The logarithm of this year's landings at each age. From the peak on, its slope is the total mortality Z, if the rule has held for a lifetime and takes all those ages alike. A maximum size makes it too steep.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The logistic curve is fitted to every fish. The points are the shares in classes of fish.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The lower end of the size window.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The matrix applied again and again. On a logarithmic scale, steady growth is a straight line.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The maximum size ({high} cm) must be above the minimum size ({low} cm).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The maximum sustainable yield is about {msy} t a year, when {rate} of the biomass is caught each year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The mean age at which the living mature fish matured.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The mean biomass of the unfished stock</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The mean length at which the living mature fish matured.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The mean length of the fish landed in the year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The mean of the fish's inherited growth rates. It falls when slow growers do better.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model cannot match the age at maturity: it is off by {error}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model cannot match the exploitation rate: it is off by {error}. Check the minimum size.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model cannot match the growth rate: it is off by {error}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model cannot match the length at maturity: it is off by {error}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model compares rules with each other. It is not a stock assessment.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model compares rules with each other. It is not a stock assessment: tonnes follow the capacity chosen.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model gives the distribution of the time taken to first reach this weight.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model has your fitted values. Its other values are examples.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model is that of Santos, Martins &amp; Pompeu (2012), as extended by Anjos (2017).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model needs one size at each time. For several animals or cultures, group by them.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model needs the catch of every year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The model takes each year's catch from the stock, and matches q × biomass to the index.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The monocohort of Santos (1995), with illustrative values. The best effort for profit lies below that for yield, and both below the critical effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The moratorium cannot be longer than the {years} years simulated.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The most fish that it can hold.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The new settings act after a restart.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The number of fish in each class of length.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The number of fish of each age at the end of this year, against the unfished stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The numbers are not whole, so their logarithms are fitted by plain regression.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The numbers of boats to try. Effort is γ times the number of boats.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The numbers of fish add up to less than two.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The oldest age is {age}. Check the column.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The oldest age used. Without it, the oldest caught.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The paper prints 0.5, with which the stock dies out. 1.05 gives its Figure 7.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The parabola peaks at {msy} t, at qE {rate} and an effort near {effort}. These margins come from how far the simulated points lie from it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The path has the effort above until the first of these.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The path starts from the unfished equilibrium, times this.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The plot is on the clipboard.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The population died out in year {year}. Try a larger brood or capacity, earlier maturity, or fewer mutations a birth.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The population does not grow.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The population passed its capacity in year {year}, so crowding would kill every fish. Try a smaller brood.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The preset that supplies the other keys.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The price from that length up.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The profit is greatest, $ {value} a year, at {setting}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The quota has a stable equilibrium, and an unstable one below which it ruins the stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The quota is above the MSY: there is no equilibrium, and the stock dies out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The quota is exactly the MSY: the two equilibria meet, and any fall below them ruins the stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The rate at which caught fish are eaten or lost, per unit of τ^ξ.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The recruits that each number of spawners leaves. Past the peak, more spawners leave fewer.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The report is saved as {name}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The rest of the row is used.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The results are in {folder}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The risk is that of falling to this size. Without one, it is a tenth of the starting size.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The risk is the share of replicates that fall below {limit} of the unfished spawning biomass in any of these years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The risk is the share of replicates that fall below {limit} of the unfished spawning biomass in any year after the short term.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The row has fewer cells than the header, so they may be out of place.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The row has more cells than the header, so they may be out of place.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The row is the sum of those above it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The row that holds the names of the columns, or 0 if there is none.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The rows of results.csv. Double-click one to open that very run in Simulate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The rules start from an unfished stock, unless it is fished first.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The run that was here can be brought back from the menu beside Restart.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The runs of this study are numbered from 1 to {count}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The same rule throughout, but from year 150 a tenth of the released fish die, and from year 300 a fifth. Dead discards come out of later landings.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The same seed and settings give the same result. Without one, a seed is drawn and recorded.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The scale of the logistic curve, or the standard deviation of the dome.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The scenario repeats the run on screen, without the settings that await a restart.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The seed of the new future.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share of each class at each step. A strong cohort is a diagonal stripe.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share of fish of age 0 that reach each age, at the death rates of the last years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share of illegal fish that are kept anyway.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share of its biomass that each fished stock yields in a year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share of released fish that die.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share of the fish in its field that the standard gear takes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share of the fish in the field that neither avoid the gear nor escape from it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share of the stock that has each inherited growth rate, year by year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share of the unfished growth rate at which growth counts as recovered.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share of the unfished spawning biomass at which the stock counts as recovered.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The share that reaches the next class. Survivors of the last class stay in it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The shares that the matrix leaves unchanged, and those that the projection has reached.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The sheet of a workbook, by name or number.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The short term cannot be longer than the {years} years simulated.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The simulated stock dies out under this fishing. Check the minimum size and γ.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The size at which the unfished stock stops growing, in any one unit of number or weight.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The size from its start onwards. Add noise to see bands of paths and the risk.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The size limits in presets and examples are examples, not current law.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The size never changes in these data. Check the column.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The size of the fleet.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The sizes of the paths in the last year, with the exact and stationary distributions where they exist.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The smallest fish kept where the values were measured. Without it, 60% of L∞.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The smallest fleet under which a stock was lost is {boats} (effort {effort}).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The smallest size tried.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The spawners at the end of each year. The equilibrium is that of the first effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stages or codes that count as mature.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The standard deviation of the logarithm of a yearly factor on newborn survival. 0 turns it off.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The standard deviation that one year adds to the logarithm of size. 0 turns it off.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The start is already past this size.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock at the end of this year, and what was caught from it, by length. Each hump is a year class. The shaded stretch is the size window: drag it or its edges to change the rule.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock at time 0, in the unit of the carrying capacity.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock cannot replace itself even unfished, and dies out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock died out in year {year}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock died out in year {year}. Go back to an earlier year and try fewer hauls.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock died out in {count} of {total} runs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock died out unfished, in year {year} of the burn-in.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock has evolved: its fish grow faster.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock has evolved: its fish grow more slowly.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock is first fished this long under the past rule. With 0, the rules start from an unfished stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock is harvested at the rate E = q f.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock is lost before any fishing starts, so there is nothing to compare.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock is overfished: less effort would yield more.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock is settling, without fishing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock is settling. Results appear here as they arrive.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock now, and the last year's catch by the class that the fish were in.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock of Anjos (2017) with Q = 0.7, for which the thesis finds a maximum sustainable yield of 6.9 t near qE 0.29. The price and cost are invented.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock overshot its capacity in {count} of {total} runs, which in this model kills every fish. Fewer recruits per kg, or milder good and bad years, avoid that.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock rises where growth is above the harvest, and falls where it is below.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The stock starts below the unstable equilibrium, so the quota ruins it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The study is finished.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The summary averages these last years, or all of them in a shorter run.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The table has a header, but no rows of data.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The table has no header. Which column is “{role}”?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The table has only {rows} rows.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The time towing, soaking or searching. For a longline, the mean soak of its hooks.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The total effort in a year, in any one unit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The total over that of the step before. Without crowding it tends to λ, unless waves persist.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The trade-off front</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The two equilibria meet at the MSY; a larger quota has none. Click to set the quota.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The unit in which the file gives ages.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The unit in which the file gives lengths.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The unit in which the file gives weights.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The upper end of the size window. Without it there is no upper limit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The value of the landings less the cost of effort. NPV is its discounted sum since year 0.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The von Bertalanffy curve L = L∞ (1 − exp(−k (age − t₀))). The band is for the mean length.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The von Bertalanffy curve, with the ages at which fish are caught and at which they first spawn.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The von Bertalanffy rate of approach to the asymptotic size.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The von Bertalanffy rate seen in the field. β is calibrated to it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The weight landed each year. Released fish that die are dead discards, and are drawn apart.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The weight landed in the year. Its share of the biomass is the exploitation rate, qE.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The weight of all the fish, and of the mature ones, at the end of each year. The level dashed line is the unfished biomass.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The weight of all the fish.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The weight of the fish that were released and died. It is not part of the catch.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The weight of the mature fish.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The weight that old fish tend to.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The weight that the animal tends to.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The whole list is given by --json and by --out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The whole years from one generation to the next.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The year on screen</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The year on screen. Type another to go back to it, or to play up to it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The yearly cost of one unit of effort, γ × boats.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The years after a stock is lost count as years with no fish and no catch.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The years of fishing before each repeating closure.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The years run from {first} to {last}; the limit is {limit} years. Check the column.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The years simulated after the burn-in.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The years simulated under each rule or setting.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The yield and profit curves of Santos (1996), with illustrative values. Effort rises for ten years: compare the yearly catches with Gulland's correction.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The yield of each year, and what that year's effort would give for ever. Add later efforts to see it lag.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The young born, over the room for them. Below 1, fishing costs recruits.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The young of one mature fish in one year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>The youngest age that the gear catches fully. Without it, the commonest age.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There are no females at the start. Give some in the table.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There are no lengths to show.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There can be up to {limit} branches. Remove one to make another.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no age to choose: fish are recruited at the last one allowed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no catch for {years}. Was nothing caught, or should it be interpolated?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no column “{name}”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no equilibrium: adults never die, so their number keeps rising.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no fit yet.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no limit: the last class breeds and never dies.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no ogive by age.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no screen to open the window on. Without one, use the santos command.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no sheet “{name}” with anything in it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no stationary distribution: in the end the stock is lost, or grows without bound.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no such file or folder.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no trade-off on this map: {window} both gives the most and keeps the most growth.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is no yield curve to compare in this range of effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: even a few unfished fish replace themselves.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: even a tiny stock replaces itself.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: even without crowding, a female does not more than replace herself.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: every effort pays its cost.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: every fish spawns once before it can be caught.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: females replace themselves before they can be caught.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: profit rises with any effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: the haul costs nothing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: the last class never dies, so the population keeps growing.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: the stock is renewed by stocking.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: the yield keeps rising towards a limit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: under Gompertz a small enough stock outgrows any effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: under Malthus a larger stock always yields more.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: with Z = 0 no fish ever dies.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: without natural deaths it always pays to wait.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: without natural deaths, the lightest fishing is the best.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is none: without predation the catch only rises, towards its limit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is not enough memory to go on. Remove a branch, or lower the capacity.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is not enough memory to open this workspace.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is nothing to export yet.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There is nothing to paste. Copy the cells in your spreadsheet, with their headings.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>There the stock keeps {spawning} of its unfished spawning biomass and {growth} of its growth rate.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>These are the first {shown} of {total} rows. The file summary.csv has them all.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>These data show no crowding, which the cohort model needs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>These files already exist. Replace them?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>These fleets do not show a maximum sustainable yield. Try more fleet sizes, over a wider range.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>These results are for the settings as they were.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>These rows lie far from the curve, and were kept: {rows}. Check them for typing errors.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>These years have no catch, or lack the effort needed, and are not fitted: {years}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>They are released at the age of recruitment.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>They count towards the standardised total effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This choice is not known.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This column has too many different values to be maturity. Which column is it?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This column makes more than {limit} groups. Choose one such as sex or site.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This disk cannot be written to. Choose another place.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This encoding is not known. Try utf-8 or cp1252.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This file has format {found}, from a newer Santos; this one reads up to {newest}. Update Santos.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This file is damaged, or is not a Santos workspace.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This file is damaged.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This file is empty.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This file is too large: the limit is {megabytes} MB.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This fit is not known.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This fit needs a column of numbers for “{role}”, and the table has none to spare.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This fit needs at least {least} different lengths; there are {found}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This fit needs at least {least} different numbers of spawners; there are {found}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This fit needs at least {least} different times; there are {found}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This fit needs at least {least} rows; there are {found}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This fit needs at least {least} years with an index or an effort; there are {found}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This fit needs at least {least} years with catch and effort; there are {found}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This folder cannot be written to.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This growth law needs a growth rate of 0.000001 or more.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This has too few entries.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This image would be too large: the limit is {count} million pixels. Lower the resolution.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is a folder, not a file.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is a study, not a scenario. Run it with `santos study`.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is an old (xls) or password-protected workbook. Save it as xlsx or CSV.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is not a journal of runs. Move it, or choose another folder.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is not a scenario of a classic model.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is not a table. Santos reads CSV, TSV, plain text and xlsx files.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is the run as you left it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is too large to work out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is too long: the limit is {limit}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This is year {year} as it was. Change the fishing to start a branch here, or play it again.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This key is given twice.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This key is needed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This key is needed. A scenario, which lacks it, is run with “santos run”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This key is not known.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This kind of study is not known.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This makes {count} runs, and the limit is {limit}. Use fewer steps or replicates.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This many random bits of a newborn's genome are set. A set bit is never cleared.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This model is not known.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be a finite number.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be a list. A list of tables has double brackets, as in [[name]].</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be a number.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be a table of keys, as in [name].</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be a whole number, 1 or more.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be a whole number.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be above the value in the entry before it, {before}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be at least the age at first capture, {age}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be at least the age at recruitment, {age}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be at most the age at first spawning, {age}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be below the asymptotic length.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be below the length of the genome, {bits}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be text, in quotes.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This must be true or false.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This needs Dask, which is not installed. Install Santos with pip as “santos-fisheries[cluster]”.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This parameter cannot be swept.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This run has reached the longest that Santos keeps. Restart to play again.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This setting does not apply to this fit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This species</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This species is not known.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This species is too small to have a brood: the largest fish weighs {weight} kg, and at {fecundity} recruits per kg that is less than one recruit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This study is not finished: {done} of {total} runs are done, and the answer may still change.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This table is too large: the limits are {rows} rows, {columns} columns and {cells} cells.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This value cannot be used.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This value is given twice.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This workbook is damaged. Save it again as xlsx or CSV.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This workbook is too large: unpacked, the limit is {megabytes} MB.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This workspace is too large: the limit is {limit} GB.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>This year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Three boats on a simulated barbado stock, under minimum sizes from 48 to 70 cm and maximum sizes from 60 to 82 cm. Every fish released is taken to survive.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Threshold</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Tick them on the left.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time to haul the line</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time to set the line</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time to the target</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time to the target, without noise</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time to the threshold</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Time to the threshold, without noise</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Timeline of rules</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Times the speed, it is the area swept in an hour.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Title</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Title of the report</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>To</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>To report the fault, send this file: {path}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>To the latest year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Too few ages in the catch to estimate Z.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Too few fish lived to spawn. Try a larger minimum size, or less effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Too few paths get there in these years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Total effort, in standard hauls</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Total mortality</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Total mortality Z</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Towing speed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Traits over time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Trap or hook</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Trawl</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>True dominant root, in modulus</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>True root, in modulus</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Try milder good and bad years (σ), or fewer recruits per kg (Q).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Try simulated data</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Twelve numbers from 0 to 1, January first. They give the index of spawning concentration, and nothing else.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Twenty hauls a year deplete the stock. The first pause comes above the super-critical level, and the stock regenerates. The second comes below it.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Under a quota of {amount}, the stock in {year} is {share} of unfished ({low} to {high}).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Under a quota of {amount}, the stock is lost by {year}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Under an effort of {amount}, the stock in {year} is {share} of unfished ({low} to {high}).</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Under an effort of {amount}, the stock is lost by {year}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Under “{rule}”, nine replicates in ten land between {low} and {high} t.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Under “{rule}”, {discards} t of released fish die each year, and {catch} t are landed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unexpected error</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unfished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unfished biomass K</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unfished years before year 0, in which the stock settles.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unfished → fished. A dash stands for a stock that was lost.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unfished, the fish mature at {low} to {high} of their asymptotic length.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unit field</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unit field Au</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unit of age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unit of length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unit of weight</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unstable</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Unstable equilibrium</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Upper</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Use {fecundity} per kg</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Usual minimum size</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Value</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Vary</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Verifying</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Vertical bar</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Very short hauls</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>W = a·L^b, fitted to the logarithms. The curve is the median weight at each length.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Wait between setting and hauling</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Wait for recovery up to</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Warning: {text}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Web page</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weight</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weight at length</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weight at that age</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weight coefficient</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weight coefficient a</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weight exponent</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weight exponent b</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weight is proportional to length to this power.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weight over time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Weights each fish by the inverse square of its expected length. Otherwise all weigh the same.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What a kilogram landed sells for, in any one currency.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What nature allows in a year. Times the boats, it is the fleet's effort limit.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What nature would allow in a year, with no time lost in port.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What nature would allow the standard gear in a year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What one fish sells for, in any one currency.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What one spawner leaves when there is no crowding; a in the general form.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What one whole haul of the standard gear costs.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What stands between the cells of a row.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What the best window has most of, among those within the limits.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What the model assumes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What the standard gear takes at the same time and place.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What the stock adds in a year at each size. A catch above the curve shrinks the stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What this plot shows</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What to export</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What to fit</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What to vary.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>What was simulated</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Wheel, + and −</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>When off, newborns keep the growth rates of the unfished stock, whatever their mothers' are.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where Pb settles while recruits fill their room. An effort that takes it below 1 is predatory.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where a cohort leaves fewer young in its life than it had recruits, the stock shrinks unfished.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where the size window starts for this species. It is an example, not current law.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where the spawners end up: one branch is an equilibrium, several a cycle, and a cloud chaos.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where the stock settles under each effort. Click to set the effort.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where the values come from.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where the von Bertalanffy curve crosses zero.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where the von Bertalanffy curve crosses zero; often written t₀.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where the yield goes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Where this price starts.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Which kinds of fish does fishing change most: large or small, fast or slow?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Which life histories fishing changes most</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Which minimum and maximum size give the most, within your limits?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Which rule is best? Each one is run many times from the same starting stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Which sizes the gear makes contact with, legal or not.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Which stocks persist</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Whole workspace, with its branches</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Width (cm)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Width of a haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Width of the mouth</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Window</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Window map</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Window slope</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>With no fishing from now on, the spawning biomass is back at {share} of unfished {spawning}, and the growth rate at {growth_share} {growth}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>With noise, any fixed quota ruins the stock sooner or later.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>With the years before and the wait for recovery, this passes {limit} years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Within your limits</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Without a name, the rule is named by what sets it apart.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Without limits, {window} gives {amount}, but keeps {growth} of the growth rate and {spawning} of the spawning biomass.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Without noise</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Without predation</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Workspaces</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Writing…</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Year and catch, with an index (CPUE) or effort. Several rows a year are added up.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Year and catch, with effort or an index (CPUE). Several rows a year are added up.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Year-to-year variation in catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yearly catch lost</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yearly catches lie off the sustainable curve while effort changes. Averaging the effort is meant to bring them closer.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yearly means over the last years of each run. ± gives a 95% interval.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years ahead</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years and replicates</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years averaged</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years fished before</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years for growth to recover, if closed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years for spawners to recover, if closed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years on the time axes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years simulated</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years under the rule</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years with no fishing, before this rule starts.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Years without a catch</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yield</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yield a haul</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yield against effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yield by Beverton and Holt</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yield curves (equilibrium)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yield map</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Yield over time</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>You already have a species named “{name}”. Replace it?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Young</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Young in a lifetime</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Young per fish in a year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Young stocks overshoot easily. Try a burn-in of at least 300 years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Younger classes escape.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Younger fish escape the gear. It lies between recruitment and first spawning.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Youngest first. Leave it empty to start from the unfished stock.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your last session could not be restored. {reason} The file was kept as {path}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your limits</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your own words, saved with the scenario.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your table</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your work</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your work could not be kept automatically. Save it now.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your work could not be kept for next time. {reason} Quit anyway?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Your work has been kept, and comes back if you restart Santos.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Z = {rate} a year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Zero</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Zoom. Over an axis, the wheel zooms that axis alone.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>a and b are borrowed from barbado.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>about {count} h left</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>about {count} min left</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>about {count} s left</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>above {low}, up to {high}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>act at once</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>acts next year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>acts on restart</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>against unfished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>an independent check</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>auto</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>boats</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>calibrated by β</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>calibrated by γ</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>cm</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>days</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>error</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>fish</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>fish per m² or m³</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>flat out</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>from {low} to {high}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>gear from {length} cm</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>gill net {length} cm</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>h</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>hauls</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>in about {count} years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>inches</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>kg</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>known exception: {reason}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>ln (fish landed)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>ln (number caught)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>ln (observed / fitted)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>log₁₀ longevity, fished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>log₁₀ longevity, unfished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>m</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>m/h</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>mean</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>months</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>m²</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>m² or m³</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>no</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>no evolution</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>none</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>only after more than {count} years, if ever</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>other luck</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>ours</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>outside the tolerance; counted in the share below</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>per year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>projection</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>published</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>quota {quota} t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>t</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>with evolution</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>within a year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>xlsx, CSV or plain text, with headings in English, Portuguese or Spanish.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>years open/closed {open}/{closed}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>yes</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{agreed} agree; {excused} differ as known or allowed; {missed} missed.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{count} boats</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{count} files, in a folder that you choose.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{count} runs</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{count} values, from {first} to {last}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{count} years/s</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{curve}: MSY</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{curve}: effort at MSY</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{done} of {total} runs</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{done} of {total} runs are already done, and are kept.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{folder} cannot be written to, so your work is not kept when you quit. Use File ▸ Save.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{group}, observed</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{hauls} hauls on {fish} fish, made both ways. The Kolmogorov–Smirnov test gives p = {p}; above 0.05 it finds no difference.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{low} to {high}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name} ({shown} of {count} shown)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name} could not be opened.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name} is only the middle of a gap, and the data do not determine the slope: no fish above {low} is immature, and none below {high} is mature.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name}, at maturity</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name}, fitted</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name}, later years</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name}, lower</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{name}, upper</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{quantity} against effort</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{quantity} against exploitation rate</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{quantity} against growth kept</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{role}: the column “{name}” was taken. Check that it is the right one.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{rows} rows were added up into {years} years.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{share} of biomass</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{share} of the kill</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{sizes} protected</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{species}, fished since year {since}. Against unfished: biomass {biomass}, growth rate {growth}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{species}, left alone since year {since}. Against unfished: biomass {biomass}, growth rate {growth}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{species}: an unfished stock. Press Play to let the years pass.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{value} is out of range.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{value} is out of range: it must be {allowed}.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{value} t a year</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{width} × {height} pixels</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{window} (fishing is off)</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{years}-year moratorium</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>{y} against {x}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>Ω says otherwise only because it ignores the years to first spawning.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>β = {beta} years, with γ = {gamma}</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>β calibrated to k = {k}, under fishing with γ = {gamma} and a minimum size of {size} cm.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>β rises with the age at maturity, with a slope of {unfished} unfished and {fished} fished. He &amp; Stewart (2001) found {field} in field data.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>β, fished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>β, unfished</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>γ × boats</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>λ is above 1: in the long run the population grows without bound.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>λ is below 1: in the long run the population dies out.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>λ without crowding, for each share caught. Where it is below 1, the population is lost.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{column}” has no value.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{name}” is now among the species of Simulate and Studies.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{rule}” earns the most in the long term: $ {value} a year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{rule}” lands the most in the long term: {catch} t a year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{rule}” lands {catch} t a year in the long term.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{rule}” protects growth best, keeping {value} of it, for a catch of {catch} t.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{rule}” would land {start} t a year from the unfished stock. In the long term, depletion changes that by {depletion} t, and evolution by {evolution} t.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{value}” could be {low} or {high}. Is the decimal mark a point or a comma?</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{value}” in “{column}” cannot be negative.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{value}” in “{column}” is more than the number of fish.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{value}” in “{column}” is not a number.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{value}” in “{column}” is not a year.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{value}” in “{column}” must be above zero.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{value}” in “{column}” says neither mature nor immature.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>“{value}” marks a summary row.</source>
            <translation type="unfinished"></translation>
        </message>
        <message>
            <source>… {count} rows in all</source>
            <translation type="unfinished"></translation>
        </message>
    </context>
</TS>
