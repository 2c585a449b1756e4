-- One that was dropped before its end is no basis for saying which later bugs are new.
alter table diagnosis add column cut_short boolean not null default false;
