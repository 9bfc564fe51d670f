// The app's own words, in English and Dutch. Those of a pack and of the report come from the server.

const WORDS = {
  open: ["Open", "Openen"],
  columns: ["Match columns", "Kolommen koppelen"],
  result: ["Result", "Resultaat"],
  remarks: ["Problems and provisos", "Problemen en voorbehouden"],
  options: ["Options", "Instellingen"],
  download: ["Download", "Downloaden"],
  otherLanguage: ["Nederlands", "English"],
  menu: ["Main menu", "Hoofdmenu"],
  loading: ["Reading…", "Bezig met lezen…"],
  gone: [
    "The app does not answer. If you closed its window, start it again and open the new address.",
    "De app antwoordt niet. Hebt u haar venster gesloten, start haar dan opnieuw en open het nieuwe adres.",
  ],
  failed: [
    "The app could not do this (status {status}). Its terminal may show why.",
    "De app kon dit niet doen (status {status}). Haar terminal toont misschien waarom.",
  ],

  // Opening
  openTitle: ["Open an inventory", "Een inventaris openen"],
  openHelp: [
    "A workbook, CSV or GIS file with one row for each section, in your own layout or ours. It is never changed.",
    "Een werkmap, CSV- of GIS-bestand met een rij per vak, in uw eigen indeling of de onze. Het wordt nooit gewijzigd.",
  ],
  file: ["File", "Bestand"],
  saved: ["Last saved", "Laatst opgeslagen"],
  hasMap: ["columns matched", "kolommen gekoppeld"],
  up: ["Up one folder", "Een map omhoog"],
  noFiles: [
    "This folder has no workbook, CSV or GIS file. Put yours in it, or start the app on its folder.",
    "In deze map staat geen werkmap, CSV- of GIS-bestand. Zet het uwe erin, of start de app in zijn map.",
  ],
  openFolder: [
    "Open the CSV files here as the sheets of one inventory",
    "De CSV-bestanden hier openen als bladen van één inventaris",
  ],
  pack: ["Rule pack", "Regelpakket"],
  templateTitle: ["Start from the template", "Beginnen met het sjabloon"],
  templateHelp: [
    "An empty workbook with drop-downs and help, saved in this folder.",
    "Een lege werkmap met keuzelijsten en toelichting, opgeslagen in deze map.",
  ],
  templateName: ["sections.xlsx", "dijkvakken.xlsx"],
  fileName: ["File name", "Bestandsnaam"],
  create: ["Create", "Aanmaken"],
  demoTitle: ["Try the demo", "De demo proberen"],
  demoHelp: [
    "Made-up sections, in a temporary copy that you may edit.",
    "Verzonnen vakken, in een tijdelijke kopie die u mag bewerken.",
  ],

  // The state of the run
  stop: ["Stop", "Stoppen"],
  assessAgain: ["Assess again", "Opnieuw beoordelen"],
  edit: ["Open in Excel", "Openen in Excel"],
  watching: [
    "Assessed at {time}. Save {name}, and this page follows.",
    "Beoordeeld om {time}. Sla {name} op, en deze pagina volgt.",
  ],
  outOfDate: ["Out of date.", "Verouderd."],
  lastGood: ["This is the result of {time}.", "Dit is het resultaat van {time}."],
  noResult: ["There is no result yet", "Er is nog geen resultaat"],
  noResultHelp: [
    "Fill it in or mend it in Excel and save it, and this page follows. Does it have headers of your own?",
    "Vul het in of verbeter het in Excel en sla het op; deze pagina volgt. Heeft het eigen koppen?",
  ],
  unmatched: [
    "Columns of yours that play no part yet: {count}.",
    "Kolommen van u die nog geen rol spelen: {count}.",
  ],
  noChanges: ["No verdict changed.", "Geen enkel oordeel is veranderd."],
  changes: ["Sections with a changed verdict: {count}", "Vakken met een ander oordeel: {count}"],
  more: ["and {count} more", "en nog {count}"],
  overall: ["Overall", "Eindoordeel"],
  added: ["new", "nieuw"],
  removed: ["gone", "verdwenen"],
  ".xlsx": ["Workbook (.xlsx)", "Werkmap (.xlsx)"],
  ".html": ["Report (.html)", "Rapport (.html)"],
  ".json": ["JSON", "JSON"],
  ".csv": ["CSV", "CSV"],
  ".gpkg": ["GeoPackage (.gpkg)", "GeoPackage (.gpkg)"],

  // Matching
  matchTitle: ["Match the columns of {name}", "De kolommen van {name} koppelen"],
  matchHelp: [
    "Say what each of your columns means. A guess counts only once you accept it. Your file stays as it is.",
    "Geef aan wat elke kolom betekent. Een voorstel telt pas als u het overneemt. Uw bestand blijft zoals het is.",
  ],
  badMap: [
    "The map in use cannot be read, so this starts anew.",
    "De gebruikte toewijzing is niet te lezen; u begint opnieuw.",
  ],
  noSheets: ["The file is empty.", "Het bestand is leeg."],
  sheets: ["Sheets", "Bladen"],
  sheetHolds: ["This sheet holds", "Dit blad bevat"],
  nothingRead: ["nothing to read", "niets om te lezen"],
  rows: ["Rows: {count}", "Rijen: {count}"],
  decimal: ["Decimal mark in text", "Decimaalteken in tekst"],
  automatic: ["automatic", "automatisch"],
  comma: ["comma: 1,25", "komma: 1,25"],
  point: ["point: 1.25", "punt: 1.25"],
  yourColumn: ["Your column", "Uw kolom"],
  yourValues: ["Your values", "Uw waarden"],
  means: ["Means", "Betekent"],
  unit: ["Unit", "Eenheid"],
  readAs: ["Read as", "Gelezen als"],
  counts: ["Counts?", "Telt mee?"],
  noHeader: ["(no header)", "(geen kop)"],
  empty: ["(empty)", "(leeg)"],
  notUsed: ["— not used —", "— niet gebruikt —"],
  likely: ["Likely", "Waarschijnlijk"],
  inputs: ["Inputs", "Invoer"],
  quantities: [
    "Results from elsewhere, which replace the calculation",
    "Uitkomsten van elders, die de berekening vervangen",
  ],
  also: ["also {name}", "ook {name}"],
  fraction: ["fraction", "fractie"],
  plain: ["none", "geen"],
  recognised: ["✓ recognised", "✓ herkend"],
  accepted: ["✓ accepted", "✓ overgenomen"],
  guess: ["guess", "voorstel"],
  doubtful: ["check this one", "controleer deze"],
  accept: ["Accept", "Overnemen"],
  acceptSure: ["Accept the clear guesses ({count})", "Duidelijke voorstellen overnemen ({count})"],
  untranslated: ["— a problem —", "— een probleem —"],
  blank: ["a blank", "leeg"],
  unreadable: ["Cells that cannot be read: {count}.", "Cellen die niet te lezen zijn: {count}."],
  constants: ["The same for every row", "Voor elke rij hetzelfde"],
  constantsHelp: [
    "For what your sheet leaves out or blank, such as the norm or the water system.",
    "Voor wat in uw blad ontbreekt of leeg is, zoals de norm of het watersysteem.",
  ],
  column: ["Column", "Kolom"],
  value: ["Value", "Waarde"],
  add: ["Add", "Toevoegen"],
  remove: ["Remove", "Verwijderen"],
  needsIds: [
    "First accept or choose the column with the name of each row.",
    "Neem eerst de kolom met de naam van elke rij over, of kies haar.",
  ],
  pending: ["Guesses that do not count yet: {count}.", "Voorstellen die nog niet meetellen: {count}."],
  save: ["Save as {name} and assess", "Opslaan als {name} en beoordelen"],
  saveOver: ["Replace {name} and assess", "{name} vervangen en beoordelen"],

  // Problems and provisos
  remarksHelp: [
    "A problem is a cell that cannot be used. A proviso is something that a pass rests on: enter the value, or vouch for it by putting its name in the column confirmed.",
    "Een probleem is een cel die niet bruikbaar is. Een voorbehoud is iets waarop een goedkeuring rust: vul de waarde in, of sta ervoor in door de naam in de kolom bevestigd te zetten.",
  ],
  all: ["All", "Alle"],
  problems: ["Problems", "Problemen"],
  provisos: ["Provisos", "Voorbehouden"],
  problem: ["Problem", "Probleem"],
  proviso: ["Proviso", "Voorbehoud"],
  noRemarks: ["There are none.", "Er zijn er geen."],
  kind: ["Kind", "Soort"],
  cell: ["Cell", "Cel"],
  cause: ["Cause", "Oorzaak"],
  previous: ["‹ Previous", "‹ Vorige"],
  next: ["Next ›", "Volgende ›"],
  range: ["{first} to {last} of {total}", "{first} tot en met {last} van {total}"],
  cellTitle: ["Sheet {sheet}, cell {cell}", "Blad {sheet}, cel {cell}"],
  sheetTitle: ["Sheet {sheet}", "Blad {sheet}"],
  goTo: [
    "To go there in Excel, press F5 and paste:",
    "Om er in Excel heen te gaan, drukt u op F5 en plakt u:",
  ],
  copy: ["Copy", "Kopiëren"],
  copied: ["Copied", "Gekopieerd"],
  back: ["‹ Back", "‹ Terug"],

  // What if
  whatIf: ["What if…", "Wat als…"],
  whatIfTitle: ["What if", "Wat als"],
  whatIfHelp: [
    "Change a value; ↑ and ↓ step it. Nothing here reaches your file or a download.",
    "Wijzig een waarde; ↑ en ↓ doen dat per stap. Niets hiervan komt in uw bestand of in een download.",
  ],
  notTheResult: ["This is a what-if, not the assessment.", "Dit is een wat-als, niet de beoordeling."],
  was: ["was {value}", "was {value}"],
  another: ["Another value…", "Een andere waarde…"],
  reset: ["Reset", "Herstellen"],
  close: ["Close (Esc)", "Sluiten (Esc)"],
  fixed: [
    "Supplied in your file, so it does not follow: {names}.",
    "In uw bestand aangeleverd, en verandert dus niet mee: {names}.",
  ],

  // Options
  strict: [
    "Strict: a verdict with an open proviso is incomplete",
    "Streng: bij een open voorbehoud ontbreken er gegevens",
  ],
  map: ["Column map", "Kolomtoewijzing"],
  geometry: ["Lines of the sections", "Lijnen van de vakken"],
  none: ["none", "geen"],
  parameters: ["Parameters", "Parameters"],
  parametersHelp: [
    "Leave a box empty for the pack's own value. Every result says which parameters were changed.",
    "Laat een veld leeg voor de waarde van het pakket. Elk resultaat vermeldt welke parameters zijn gewijzigd.",
  ],
  find: ["Find", "Zoeken"],
  parameter: ["Parameter", "Parameter"],
  packValue: ["In the pack", "In het pakket"],
  yourValue: ["Your value", "Uw waarde"],
  source: ["Source", "Bron"],
  provisional: ["provisional", "voorlopig"],
  true: ["yes", "ja"],
  false: ["no", "nee"],
  apply: ["Apply and assess", "Toepassen en beoordelen"],
  command: [
    "The command line gives the last result with this, in {folder}:",
    "De opdrachtregel geeft het laatste resultaat hiermee, in {folder}:",
  ],
};

const query = new URLSearchParams(location.search);
const lang = (query.get("lang") ?? navigator.language).startsWith("nl") ? "nl" : "en";

function say(key, values = {}) {
  return formatted(WORDS[key][lang === "nl" ? 1 : 0], values);
}

function timeText(seconds, options = { timeStyle: "medium" }) {
  return new Date(1000 * seconds).toLocaleString(lang === "nl" ? "nl-NL" : "en-GB", options);
}
