// Less usual headings, and those in German, French and Spanish. They fill only what the usual ones leave empty.
import { numbered, SYNONYMS, type Synonyms, words } from './synonyms.ts';

const JOB = [
  ...numbered('prodord jobcard traveler traveller demand salesorder so'),
  ...words(
    'auftragsnummer fertigungsauftragsnummer produktionsauftrag fa fanr fanummer',
    'ordredefabrication of nof noof numof numeroof numerodof ordre commande ncommande',
    'ordendefabricacion ordendeproduccion orden norden numerodeorden ordendetrabajo pedido ordem',
  ),
];
const PART = [
  ...numbered('part item product article sku routing route nomenclature'),
  ...words(
    'itemtomanufacture finalproduct artikel artikelnummer artikelnr teil teilenummer produkt arbeitsplan',
    'produit piece gamme referencearticle codearticle articulo producto pieza',
  ),
];
const MACHINE = [
  ...numbered('mc machinetool machinecenter machinecentre'),
  ...words('usablemachines eligiblemachines machines maschinennummer anlage ressource maquina recurso equipo'),
];
const GROUP = [
  ...numbered('workcntr wrkctr wkctr workcell cell resourcegrp'),
  ...words(
    'arbeitsplatznummer arbeitsplatzgruppe kapazitatsgruppe',
    'postedetravail postedecharge centredecharge poste groupe groupedemachines',
    'centrodetrabajo centrotrabajo puestodetrabajo puesto grupo grupodemaquinas centrodetrabalho centrotrabalho',
  ),
];
const WORKER = words(
  'associate technician login bediener werker operateur employe salarie operario trabajador empleado',
);
const DUE = words(
  'falligkeit falligkeitsdatum lieferdatum endtermin eckendtermin frist wunschtermin',
  'echeance datedecheance delai datelimite datedelivraison livraison',
  'fechadeentrega fechaentrega entrega fechalimite vencimiento fechadevencimiento plazo',
);
const RELEASE = words(
  'fruhesterstart fruhesterbeginn freigabedatum debutauplustot dateauplustot disponibleapartirde disponibledesde',
);
const QUANTITY = words(
  'auftragsmenge sollmenge vorgangsmenge zuproduzierendemenge anzahl stuck losgroße losgrosse',
  'quantite qte quantiteaproduire cantidad cantidadaproducir piezas quantidade units parts',
);
const STATUS = words('zustand systemstatus statut etat estado situacion');
const STEP_NAME = words(
  'opdesc opdescription operationshorttext taskname operationtype process workorder',
  'arbeitsauftrag kurztextvorgang beschreibung tatigkeit ordredetravail designation libelle tache',
  'ordendetrabajo operacion descripcion tarea',
);
const LAST_NAME = words('lastname surname familyname nachname familienname nom nomdefamille apellido apellidos');
const WHO = [...SYNONYMS.operations.worker, ...WORKER, ...SYNONYMS.operations.machine, ...MACHINE, 'who'];
const OWNER = [...WHO, ...SYNONYMS.operations.group, ...GROUP];

export const FURTHER: Synonyms = {
  operations: {
    job: JOB,
    part: PART,
    jobPart: words('assemblyseq asm assembly'),
    step: [
      ...numbered('oper opr operseq routingstep'),
      ...words(
        'operationactivity operationid opid taskid taskno rank arbeitsgangnr arbeitsgangnummer ag agnr afo vorgangsnummer',
        'reihenfolge sequenz folge phase etape nop numerodoperation secuencia fase paso operacao',
      ),
    ],
    machine: MACHINE,
    group: GROUP,
    quantity: QUANTITY,
    lotSize: words('basequantity baseqty basismenge loadsize tailledelot tamanodelote'),
    due: DUE,
    release: RELEASE,
    status: STATUS,
    worker: WORKER,
    name: STEP_NAME,
  },
  jobs: {
    job: [...JOB, ...words('reference referenz referencia no')],
    part: PART,
    due: DUE,
    release: RELEASE,
    quantity: QUANTITY,
    status: STATUS,
  },
  machines: {
    machine: [...MACHINE, ...words('bezeichnung nom nombre nr no code')],
    group: [...GROUP, ...words('typ tipo')],
    status: [...SYNONYMS.operations.status, ...STATUS, ...words('active isactive available inservice disabled down')],
    count: words(
      'capacity jobcapacity productioncapacity units kapazitat anzahlmaschinen capacite nombredemachines capacidad cantidad',
    ),
  },
  assignments: {
    machine: [...MACHINE, ...GROUP],
    name: [...numbered('operation op task step'), ...STEP_NAME],
    part: PART,
    job: [...SYNONYMS.operations.job, ...JOB],
  },
  skills: {
    firstName: words('firstname givenname forename vorname prenom'),
    worker: [...LAST_NAME, ...WORKER, ...words('staffname nombre nombrecompleto mitarbeitername')],
    alias: words(
      'id no nr empid empno badge badgeno clockno payrollno staffno personalnummer personalnr persnr matricule matricula',
    ),
    status: [...SYNONYMS.operations.status, ...STATUS, ...words('active isactive available present')],
    absent: words('krank urlaub absente ausente'),
    skill: [
      ...SYNONYMS.operations.machine,
      ...MACHINE,
      ...GROUP,
      ...words('qualifications qualifikationen competences habilidad habilidades competencia competencias process'),
    ],
    level: words('niveau nivel grade score'),
  },
  calendar: {
    day: words('jour jours dia dias tage workingdays'),
    date: words('fecha'),
    breakFrom: words('breakstart breakfrom lunchstart lunchfrom pausevon pausenbeginn debutpause iniciopausa'),
    breakTo: words('breakend breakto lunchend lunchto pausebis pausenende finpause finpausa'),
    breakLength: words('break breaks lunch breaklength breakduration lunchbreak unpaidbreak pause pausa descanso'),
    from: words(
      'starts startsat timefrom workfrom beginn anfang schichtbeginn debut heurededebut de inicio horainicio horadeinicio desde',
    ),
    to: words('ends endsat timeto workto stop ende schichtende fin heuredefin a horafin horadefin hasta'),
    shift: words('shift shiftname shiftcode shiftid schicht equipe turno'),
    type: words('type kind category reason shifttype name description art typ tipo'),
    who: OWNER,
  },
  holidays: {
    date: words('holidaydate holiday holidays feiertag von jour fecha desde'),
    until: words('bis fin hasta'),
    who: OWNER,
  },
  away: {
    who: OWNER,
    from: words('leavefrom leavestart downfrom awayfrom absentfrom beginn debut du desde inicio fecha'),
    length: [...words('duration length dauer'), ''],
    to: words(
      'back backon return returns returndate leaveto leaveuntil leaveend downto downuntil awayuntil absentuntil ende fin au hasta',
    ),
  },
  changeovers: {
    group: GROUP,
    machine: MACHINE,
    from: words('de desde'),
    to: words('vers a hasta family colour color'),
  },
  settings: {},
};
