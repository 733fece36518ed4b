import { anyOf, type Kind, KINDS, readHeading, words } from '@shopcrew/shop-tables';
import { wordOf } from '@shopcrew/spreadsheet';

/** A sheet of such a name must be that table. */
const NAMES: Partial<Record<Kind, string[]>> = {
  operations: words('operations operation ops routing routings steps'),
  jobs: ['jobs'],
  machines: words('machines machine workstations workstation workcentres workcenters'),
  skills: words('skills skillmatrix skillsmatrix workers people employees operators'),
  calendar: words('calendar shifts workinghours'),
  away: ['away'],
  changeovers: ['changeovers'],
  settings: ['settings'],
};

/** A sheet with such a word in its name may be. */
const HINTS: Partial<Record<Kind, RegExp>> = {
  operations: anyOf('operations?, routings?, tasks?, steps, arbeitsg*, arbeitsplan*, vorgange, gammes?, operaciones'),
  jobs: anyOf('jobs, orders?, demand, auftrag*, commandes, ordres, pedidos, ordenes'),
  machines: anyOf(
    'machines?, work ?cent(er|re)s?, resources?, equipment, assets, maschinen?, arbeitsplatze?, postes, maquinas, centros',
  ),
  skills: anyOf(
    'skills?, training, staff, teams?, qualifi*, mitarbeiter, personal, competences, polyvalence, habilidades, polivalencia',
  ),
  calendar: anyOf(
    'shifts?, calendar*, hours, schicht*, kalender, arbeitszeit*, horaires?, calendrier, turnos, horarios?, calendario',
  ),
  holidays: anyOf(
    'holidays?, closures?, closed, shutdowns?, non working, feiertage?, betriebs(urlaub|ferien), feries, fermetures?, festivos, feriados',
  ),
};

export function kindNamed(name: string): Kind | undefined {
  return KINDS.find((kind) => NAMES[kind]?.includes(wordOf(name)));
}

export function hintsAt(kind: Kind, name: string): boolean {
  return HINTS[kind]?.test(readHeading(name).phrase) ?? false;
}

export function namesBreaks(name: string): boolean {
  return anyOf('breaks?, pausen?, pauses, pausas, descansos').test(readHeading(name).phrase);
}
