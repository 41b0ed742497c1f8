<?xml version="1.0" encoding="UTF-8"?>
<sbml xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2">
  <model id="acid_chemostat" name="Acid producer" substanceUnits="gram" timeUnits="hour" volumeUnits="litre" extentUnits="gram">
    <notes>
      <p xmlns="http://www.w3.org/1999/xhtml">Cells in a chemostat make an acid, and grow as fast as their active share allows. The constants are typical, not measured.</p>
    </notes>
    <listOfUnitDefinitions>
      <unitDefinition id="hour">
        <listOfUnits>
          <unit kind="second" exponent="1" scale="0" multiplier="3600"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="per_hour">
        <listOfUnits>
          <unit kind="second" exponent="-1" scale="0" multiplier="3600"/>
        </listOfUnits>
      </unitDefinition>
      <unitDefinition id="g_per_L">
        <listOfUnits>
          <unit kind="gram" exponent="1" scale="0" multiplier="1"/>
          <unit kind="litre" exponent="-1" scale="0" multiplier="1"/>
        </listOfUnits>
      </unitDefinition>
    </listOfUnitDefinitions>
    <listOfCompartments>
      <compartment id="broth" spatialDimensions="3" size="2" constant="true"/>
    </listOfCompartments>
    <listOfSpecies>
      <species id="glucose" name="Glucose" compartment="broth" initialConcentration="10" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="acid" name="Acid" compartment="broth" initialConcentration="0" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
      <species id="X" name="Biomass" compartment="broth" initialConcentration="0.1" hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>
    </listOfSpecies>
    <listOfParameters>
      <parameter id="muMax" name="Highest growth rate" value="0.5" units="per_hour" constant="true"/>
      <parameter id="Ks" name="Affinity" value="0.2" units="g_per_L" constant="true"/>
      <parameter id="kd" name="Decay rate" value="0.02" units="per_hour" constant="true"/>
      <parameter id="m" name="Maintenance" value="0.03" units="per_hour" constant="true"/>
      <parameter id="active" name="Active share" value="0.2" units="dimensionless" constant="false"/>
      <parameter id="activeMax" name="Highest active share" value="0.8" units="dimensionless" constant="true"/>
      <parameter id="kAdapt" name="Rate of adaptation" value="0.25" units="per_hour" constant="true"/>
      <parameter id="D" name="Dilution rate" value="0.1" units="per_hour" constant="true"/>
      <parameter id="feed" name="Glucose in the feed" value="10" units="g_per_L" constant="true"/>
    </listOfParameters>
    <listOfRules>
      <rateRule variable="active">
        <math xmlns="http://www.w3.org/1998/Math/MathML">
          <apply><times/><ci>kAdapt</ci><apply><minus/><ci>activeMax</ci><ci>active</ci></apply></apply>
        </math>
      </rateRule>
    </listOfRules>
    <listOfReactions>
      <reaction id="growth" reversible="false">
        <listOfReactants>
          <speciesReference species="glucose" stoichiometry="2" constant="true"/>
        </listOfReactants>
        <listOfProducts>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
          <speciesReference species="acid" stoichiometry="0.6" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><apply><divide/><apply><times/><ci>muMax</ci><ci>active</ci><ci>glucose</ci></apply><apply><plus/><ci>Ks</ci><ci>glucose</ci></apply></apply><ci>X</ci><ci>broth</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="maintenance" reversible="false">
        <listOfReactants>
          <speciesReference species="glucose" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <listOfModifiers>
          <modifierSpeciesReference species="X"/>
        </listOfModifiers>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>m</ci><ci>X</ci><ci>broth</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="decay" reversible="false">
        <listOfReactants>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>kd</ci><ci>X</ci><ci>broth</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="inflow" reversible="false">
        <listOfProducts>
          <speciesReference species="glucose" stoichiometry="1" constant="true"/>
        </listOfProducts>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>D</ci><ci>feed</ci><ci>broth</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="glucose_out" reversible="false">
        <listOfReactants>
          <speciesReference species="glucose" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>D</ci><ci>glucose</ci><ci>broth</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="acid_out" reversible="false">
        <listOfReactants>
          <speciesReference species="acid" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>D</ci><ci>acid</ci><ci>broth</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
      <reaction id="X_out" reversible="false">
        <listOfReactants>
          <speciesReference species="X" stoichiometry="1" constant="true"/>
        </listOfReactants>
        <kineticLaw>
          <math xmlns="http://www.w3.org/1998/Math/MathML">
            <apply><times/><ci>D</ci><ci>X</ci><ci>broth</ci></apply>
          </math>
        </kineticLaw>
      </reaction>
    </listOfReactions>
  </model>
</sbml>
