<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-santos-workspace">
    <comment>Santos workspace</comment>
    <comment xml:lang="pt">Área de trabalho do Santos</comment>
    <sub-class-of type="application/zip"/>
    <icon name="santos"/>
    <glob pattern="*.santos"/>
  </mime-type>
</mime-info>
