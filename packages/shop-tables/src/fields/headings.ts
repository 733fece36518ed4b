// Headings that several tables have.

export function words(list: string): string[] {
  return list.split(/\s+/);
}

/** Each word alone, and with the endings of a number or a name. */
export function numbered(list: string): string {
  return list.replace(/\S+/g, '$& $&no $&nr $&num $&number $&id $&code $&name');
}

/** A pattern for phrases that hold any of these, each a whole word or words. A `*` stands for the rest of a word. */
export function anyOf(...lists: string[]): RegExp {
  const choices = lists.flatMap((list) => list.split(/,\s*/)).map((each) => each.replaceAll('*', '\\S*'));
  return new RegExp(`(?:^| )(?:${choices.join('|')})(?: |$)`);
}

export const JOB = {
  usual: `${numbered('job workorder worksorder wo mo manufacturingorder productionorder prodorder shoporder order')}
      ${numbered('auftrag auftrags fertigungsauftrag')}`,
  further: `${numbered('prodord jobcard traveler traveller demand salesorder so')} auftragsnummer
      fertigungsauftragsnummer produktionsauftrag fa fanr fanummer ordredefabrication of nof noof numof
      numeroof numerodof ordre commande ncommande ordendefabricacion ordendeproduccion orden norden
      numerodeorden ordendetrabajo pedido ordem`,
};

export const MACHINE = {
  usual: numbered('machine workstation resource equipment asset station maschine'),
  further: `${numbered('mc machinetool machinecenter machinecentre')} usablemachines eligiblemachines machines
      maschinennummer anlage ressource maquina recurso equipo`,
};

export const WORK_CENTRE = `${numbered('group machinegroup workcentre workcenter workctr wc workstationtype machinetype resourcegroup workcentergroup')}
      ${numbered('gruppe maschinengruppe arbeitsplatz')}`;

export const GROUP = {
  usual: `${WORK_CENTRE} ${numbered('department')}`,
  further: `${numbered('workcntr wrkctr wkctr workcell cell resourcegrp')} arbeitsplatznummer arbeitsplatzgruppe
      kapazitatsgruppe postedetravail postedecharge centredecharge poste groupe groupedemachines
      centrodetrabajo centrotrabajo puestodetrabajo puesto grupo grupodemaquinas centrodetrabalho
      centrotrabalho`,
};

export const WORKER = {
  usual: numbered('worker operator employee person workergroup mitarbeiter'),
  further: `associate technician login bediener werker operateur employe salarie operario trabajador empleado`,
};

export const DUE = {
  usual: `due duedate duetime dueat dueby dueon datedue deadline deliverydate expecteddeliverydate delivery
      promisedate promiseddate promised requireddate requiredby reqduedate needby needbydate needdate
      shipdate liefertermin termin fallig`,
  further: `falligkeit falligkeitsdatum lieferdatum endtermin eckendtermin frist wunschtermin echeance
      datedecheance delai datelimite datedelivraison livraison fechadeentrega fechaentrega entrega
      fechalimite vencimiento fechadevencimiento plazo`,
};

export const RELEASE = {
  usual: `release releasedate releasetime released earlieststart earlieststartdate notbefore availablefrom ready
      readydate materialdate freigabe`,
  further: `fruhesterstart fruhesterbeginn freigabedatum debutauplustot dateauplustot disponibleapartirde
      disponibledesde`,
};

export const QUANTITY = {
  usual: `quantity qty orderquantity orderqty qtytomanufacture quantitytoproduce prodqty pieces pcs menge
      stuckzahl`,
  further: `auftragsmenge sollmenge vorgangsmenge zuproduzierendemenge anzahl stuck losgroße losgrosse quantite
      qte quantiteaproduire cantidad cantidadaproducir piezas quantidade units parts`,
};

export const STATUS = {
  usual: 'status operationstatus opstatus stepstatus state',
  further: 'zustand systemstatus statut etat estado situacion',
};

export const PART = `${numbered('part item product article sku routing route nomenclature')} itemtomanufacture finalproduct
      artikel artikelnummer artikelnr teil teilenummer produkt arbeitsplan produit piece gamme
      referencearticle codearticle articulo producto pieza`;

export const STEP_NAME = `opdesc opdescription operationshorttext taskname operationtype process workorder arbeitsauftrag
      kurztextvorgang beschreibung tatigkeit ordredetravail designation libelle tache ordendetrabajo
      operacion descripcion tarea`;

export const OWNER = `${WORKER.usual} assignedto ${WORKER.further} ${MACHINE.usual} ${MACHINE.further} who ${GROUP.usual}
      ${GROUP.further}`;
export const COUNT = 'count quantity qty number anzahl';
export const EFFICIENCY = anyOf(
  'efficiency, oee, speed, performance, nutzungsgrad, leistungsgrad, rendement, eficiencia',
);
