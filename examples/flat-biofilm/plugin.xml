<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.leaven.engine.reactors">
    <reactor id="flat-biofilm" label="Flat biofilm" type="model/biofilm.ecore#//FlatBiofilm"
        class="org.example.biofilm.FlatBiofilm" sketch="org.example.biofilm.FilmSketch" template="bm3"/>
  </extension>
  <extension point="org.leaven.engine.library">
    <example id="bm3" label="IWA biofilm benchmark BM3" file="model/bm3.leaven"/>
    <organism id="bm3-heterotrophs" label="Heterotrophs of BM3" file="model/heterotrophs.leaven"/>
    <organism id="bm3-nitrifiers" label="Nitrifiers of BM3" file="model/nitrifiers.leaven"/>
  </extension>
</plugin>
