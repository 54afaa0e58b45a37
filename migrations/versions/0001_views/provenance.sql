CREATE VIEW sources AS
SELECT name, publisher, title, edition, imported FROM source;

CREATE VIEW errata AS
SELECT source, part, field, action, printed, stored, reason FROM erratum;
